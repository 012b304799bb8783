// `driver FILE ROUNDS` lexes a file in memory that many times, and prints the number of tokens in
// it and the sum of their kinds. It is compiled once for each C++ lexer: the one that is named
// by LEXER_FILE, which defines `Lexer`.

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>

#ifdef LEXER_FILE
#include LEXER_FILE
#else
// For the linters, which run before any lexer is generated.
struct Lexer {
  explicit Lexer(std::string& text);
  int token();
};
#endif

namespace {

// As if a parser in another file asked for each token, so that no lexer merges with the loop.
[[gnu::noinline]] int next_token(Lexer& lexer) { return lexer.token(); }

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::string text(std::filesystem::file_size(argv[1]) + 1, '\0');
  text.pop_back();  // leaves room for flex's second NUL
  if (!std::ifstream(argv[1], std::ios::binary).read(text.data(), std::ssize(text))) return 1;
  long count = 0;
  long sum = 0;
  for (int rounds = std::stoi(argv[2]); rounds > 0; --rounds) {
    Lexer lexer(text);
    count = sum = 0;
    for (int kind = next_token(lexer); kind != 0; kind = next_token(lexer)) {
      ++count;
      sum += kind;
    }
  }
  std::printf("%ld %ld\n", count, sum);
}
