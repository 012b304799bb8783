#include "runtime/terminal/completion.hpp"

#include <algorithm>
#include <set>

namespace zinc::terminal {
namespace {

constexpr size_t kMostChoices = 200;
constexpr size_t kListColumns = 78;

bool is_in_name(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 128 || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
         (c >= '0' && c <= '9') || c == '_' || c == '.' || c == '\'';
}

std::string_view last_word(std::string_view text) {
  size_t start = text.size();
  while (start > 0 && is_in_name(text[start - 1])) --start;
  while (start < text.size() && (text[start] == '\'' || text[start] == '.')) ++start;
  return text.substr(start);
}

// What all of the sorted names begin with, in whole UTF-8 characters.
std::string shared_start(const std::set<std::string>& names) {
  const std::string& first = *names.begin();
  size_t length = std::ranges::mismatch(first, *names.rbegin()).in1 - first.begin();
  while (length > 0 && length < first.size() && (first[length] & 0xC0) == 0x80) --length;
  return first.substr(0, length);
}

std::string lay_out(const std::set<std::string>& names) {
  std::string text = "\n";
  if (names.size() > kMostChoices) {
    text += std::to_string(names.size()) + " names";
  } else {
    size_t line_start = text.size();
    for (const std::string& name : names) {
      if (text.size() > line_start && text.size() - line_start + name.size() > kListColumns) {
        line_start = (text += '\n').size();
      }
      text += name + "  ";
    }
  }
  return text;
}

// The length of the character literal that the text begins with. It is 1 if the quote begins a type
// variable or an element of a stream, and beyond the text if that is too short to tell.
size_t character_length(std::string_view text) {
  const size_t closing = text.size() > 1 && text[1] == '\\' ? 3 : 2;
  if (closing >= text.size()) return closing + 1;
  const bool is_element = text.starts_with("'\"'\"") || text.starts_with("'`'`");
  return text[closing] == text[0] && !is_element ? closing + 1 : 1;
}

// Whether the text ends outside strings, characters and comments. It reads them by the rules of
// zinc-src/toplevel/phrase_end.ml.
bool ends_in_code(std::string_view text) {
  int comments = 0;
  bool in_string = false;
  size_t at = 0;
  while (at < text.size()) {
    const std::string_view rest = text.substr(at);
    if (in_string) {
      in_string = rest[0] != '"';
      at += rest[0] == '\\' ? 2 : 1;
    } else if (rest.starts_with("(*") || (comments > 0 && rest.starts_with("*)"))) {
      comments += rest[0] == '(' ? 1 : -1;
      at += 2;
    } else if (rest[0] == '\'' || rest[0] == '`') {
      at += character_length(rest);
    } else if (comments == 0 && is_in_name(rest[0]) && rest[0] != '.') {
      while (at < text.size() && is_in_name(text[at]) && text[at] != '.') at++;
    } else {
      in_string = rest[0] == '"';
      at++;
    }
  }
  return at == text.size() && !in_string && comments == 0;
}

// A name with a dot is offered only as far as the dot, until that has been typed.
std::set<std::string> names_from(const std::string& word, std::span<const std::string> names) {
  std::set<std::string> found;
  for (const std::string& name : names) {
    if (!name.starts_with(word)) continue;
    const size_t dot = name.find('.', word.size());
    found.insert(dot == std::string::npos ? name : name.substr(0, dot + 1));
  }
  return found;
}

}  // namespace

Completion complete(std::string_view phrase, std::span<const std::string> names) {
  if (!ends_in_code(phrase)) return {"\t", ""};
  std::string word(last_word(phrase));
  if (word.empty()) return {"  ", ""};
  if (const size_t at = word.find("__"); at != std::string::npos) word.replace(at, 2, ".");
  std::set<std::string> found = names_from(word, names);
  // What precedes the dot may be a record, and not a module.
  if (const size_t dot = word.rfind('.'); found.empty() && dot != std::string::npos) {
    found = names_from(word.erase(0, dot + 1), names);
  }
  if (found.empty()) return {};
  const std::string rest = shared_start(found).substr(word.size());
  return {rest, rest.empty() && found.size() > 1 ? lay_out(found) : ""};
}

}  // namespace zinc::terminal
