(* What the other specifications here use for their checks. Each of those defines test_NAME. *)
{
#include <algorithm>
#include <sstream>

#define CHECK(...) \
  ((__VA_ARGS__) ? void() \
                 : (std::fprintf(stderr, "%s:%d: failed\n", __FILE__, __LINE__), std::abort()))

template <class Error, class Work>
bool throws(Work work, std::string_view message = "") {
  try {
    work();
  } catch (const Error& error) {
    return std::string_view(error.what()).find(message) != std::string_view::npos;
  }
  return false;
}

// Gives the test a lexer on memory, one on a stream, and some on reads of several sizes.
template <class AnyLexer, class Test>
void for_each_source(const std::string& text, Test test) {
  AnyLexer in_memory(text);
  test(in_memory);
  std::istringstream stream(text);
  AnyLexer on_stream(stream);
  test(on_stream);
  for (const std::size_t most : {1U, 7U, 5000U}) {
    std::size_t done = 0;
    AnyLexer on_reads([&](char* buffer, std::size_t room) {
      const std::size_t count = text.copy(buffer, std::min(room, most), done);
      done += count;
      return count;
    });
    test(on_reads);
  }
}
}

struct checks::Lexer {}

rule nothing = parse "" { return; }

{
inline void test_checks() { CHECK(!throws<std::exception>([] { checks::Lexer("").nothing(); })); }
}
