// Between the terminal's bytes and libedit's wide characters, without losing a byte. The encoding
// is the locale's; if that is missing or only ASCII, it is UTF-8, which needs no locale files here.
#pragma once

#include <string>
#include <string_view>

namespace zinc::terminal {

// Takes LC_CTYPE from the environment, once. libedit needs it to know how characters are shown.
void choose_locale();

// Whether the bytes are the beginning of a character, and not yet all of it.
bool is_partial(std::string_view bytes);

// A byte that belongs to no character becomes U+DC00 plus the byte, and `narrow` gives it back.
std::wstring widen(std::string_view bytes);
std::string narrow(std::wstring_view text);

}  // namespace zinc::terminal
