#include "runtime/terminal/text.hpp"

#include <langinfo.h>

#include <array>
#include <bit>
#include <climits>
#include <clocale>
#include <cwchar>

namespace zinc::terminal {
namespace {

constexpr wchar_t kStrayBytes = 0xDC00;

// The results of mbrtowc.
constexpr size_t kInvalid = -1;
constexpr size_t kPartial = -2;

// The first character that takes 1, 2, 3 and 4 bytes of UTF-8, and the end of them all.
constexpr std::array<wchar_t, 5> kFirstOfLength{0, 0x80, 0x800, 0x10000, 0x110000};

bool uses_utf8() {
  static const bool answer = [] {
    std::setlocale(LC_CTYPE, "");
    const std::string_view encoding = nl_langinfo(CODESET);
    if (encoding != "ANSI_X3.4-1968") return encoding == "UTF-8";
    std::setlocale(LC_CTYPE, "C.UTF-8");
    return true;
  }();
  return answer;
}

size_t decode_utf8(std::string_view bytes, wchar_t& c) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const size_t length = std::countl_one(lead);
  if (length == 1 || length > 4) return kInvalid;
  c = lead & (0x7F >> length);
  if (length == 0) return 1;
  for (size_t i = 1; i < length; i++) {
    if (i == bytes.size()) return kPartial;
    if ((bytes[i] & 0xC0) != 0x80) return kInvalid;
    c = c << 6 | (bytes[i] & 0x3F);
  }
  const bool is_surrogate = c >= 0xD800 && c < 0xE000;
  return c < kFirstOfLength[length - 1] || c >= kFirstOfLength[4] || is_surrogate ? kInvalid
                                                                                  : length;
}

void encode_utf8(wchar_t c, std::string& bytes) {
  int more = 0;
  while (more < 3 && c >= kFirstOfLength[more + 1]) more++;
  bytes += static_cast<char>((more == 0 ? 0 : 0xFF80 >> more) | c >> (6 * more));
  while (more-- > 0) bytes += static_cast<char>(0x80 | (c >> (6 * more) & 0x3F));
}

// How many of the bytes make the first character.
size_t decode(std::string_view bytes, wchar_t& c) {
  if (uses_utf8() || bytes[0] == '\0') return decode_utf8(bytes, c);
  std::mbstate_t state{};
  return std::mbrtowc(&c, bytes.data(), bytes.size(), &state);
}

}  // namespace

void choose_locale() { uses_utf8(); }

bool is_partial(std::string_view bytes) {
  wchar_t c = 0;
  return decode(bytes, c) == kPartial;
}

std::wstring widen(std::string_view bytes) {
  std::wstring text;
  while (!bytes.empty()) {
    wchar_t c = 0;
    const size_t length = decode(bytes, c);
    const bool is_stray = length == kInvalid || length == kPartial;
    text += is_stray ? kStrayBytes + static_cast<unsigned char>(bytes[0]) : c;
    bytes.remove_prefix(is_stray ? 1 : length);
  }
  return text;
}

std::string narrow(std::wstring_view text) {
  std::string bytes;
  for (const wchar_t c : text) {
    if ((c & ~0xFF) == kStrayBytes) {
      bytes += static_cast<char>(c);
    } else if (uses_utf8()) {
      encode_utf8(c, bytes);
    } else {
      std::array<char, MB_LEN_MAX> encoded{};
      std::mbstate_t state{};
      const size_t length = std::wcrtomb(encoded.data(), c, &state);
      if (length != kInvalid) bytes.append(encoded.data(), length);
    }
  }
  return bytes;
}

}  // namespace zinc::terminal
