(* Loops by vectors, sums and lookups stop at the right byte, and read nothing outside the input. *)
{
#include <sys/mman.h>
#include <unistd.h>
}

struct loops::Lexer {}

rule blanks = parse [' ' '\t' '\n' '\r']* { return; }
and name = parse ['a'-'z' 'A'-'Z' '0'-'9' '_']* { return; }
and quoted = parse [^ '"' '\\' '\000'-'\031']* { return; }
and middle = parse ['\120'-'\135' '\255']* { return; }
and high = parse ['\001'-'\254']* { return; }
and all = parse _* { return; }
and scattered = parse ['a' 'c' 'e' 'g' 'i' 'k' 'm' 'o' 'q' 's' 'u' 'w' 'y' '\200']* { return; }
and corners = parse ['\000' '\127' '\129' '\255']* { return; }
and latin = parse ['a'-'z' 'A'-'Z' '\192'-'\214' '\224'-'\246']* { return; }
and utf8 = parse ['a'-'z' '\128'-'\255']* { return; }
and signs = parse ['!' '#' '%' '*' '-' '/' '<'-'>' '|']* { return; }

{
namespace loops {

// Every length up to 100, against either end of a page whose neighbours cannot be read; then every
// byte, at places in and after the first vectors; then every byte among the members at the edges
// of ranges, which would be the first to carry into a neighbour.
template <class Member>
void check(char* page, std::size_t size, void (Lexer::*rule)(), char filler, Member member) {
  const auto matched = [&](const char* first, std::size_t length) {
    Lexer lexer(std::string_view(first, length));
    (lexer.*rule)();
    return lexer.lexeme_end();
  };
  std::memset(page, filler, size);
  for (std::size_t length = 0; length <= 100; ++length) {
    CHECK(matched(page, length) == length && matched(page + size - length, length) == length);
  }
  char* const last = page + size - 100;
  for (std::size_t place = 0; place < 100; ++place) {
    for (int byte = 0; byte < 256; ++byte) {
      last[place] = static_cast<char>(byte);
      CHECK(matched(last, 100) == (member(byte) ? 100 : place));
    }
    last[place] = filler;
  }
  for (int edge = 0; edge < 256; ++edge) {
    const bool is_inner = edge % 128 != 0 && edge % 128 != 127 && member(edge - 1);
    if (!member(edge) || (is_inner && member(edge + 1))) continue;
    std::memset(last, edge, 100);
    for (int byte = 0; byte < 256; ++byte) {
      last[3] = static_cast<char>(byte);
      CHECK(matched(last, 20) == (member(byte) ? 20 : 3));
    }
  }
}

}  // namespace loops

inline void test_loops() {
  using loops::Lexer;
  const auto size = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  void* const pages = mmap(nullptr, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  char* const page = static_cast<char*>(pages) + size;
  CHECK(mprotect(page, size, PROT_READ | PROT_WRITE) == 0);
  const auto check = [&](auto... rest) { loops::check(page, size, rest...); };
  check(&Lexer::blanks, ' ', [](int c) { return c == 32 || c == 9 || c == 10 || c == 13; });
  check(&Lexer::name, 'n', [](int c) { return c < 128 && (std::isalnum(c) || c == '_'); });
  check(&Lexer::quoted, '\xe9', [](int c) { return c >= 32 && c != '"' && c != '\\'; });
  check(&Lexer::middle, 'z', [](int c) { return (c >= 120 && c <= 135) || c == 255; });
  check(&Lexer::high, 'h', [](int c) { return c >= 1 && c <= 254; });
  check(&Lexer::all, '\0', [](int) { return true; });
  check(&Lexer::scattered, 'a', [](int c) { return c == 200 || (c > 96 && c < 123 && c % 2); });
  check(&Lexer::corners, '\0', [](int c) { return c == 0 || c == 127 || c == 129 || c == 255; });
  check(&Lexer::latin, 'L', [](int c) { return std::isalpha(c) || (c >= 192 && c % 32 < 23); });
  check(&Lexer::utf8, '\x80', [](int c) { return c >= 128 || std::islower(c); });
  check(&Lexer::signs, '=', [](int c) { return c != 0 && std::strchr("!#%*-/<=>|", c); });
}
}
