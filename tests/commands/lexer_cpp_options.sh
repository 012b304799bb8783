#!/usr/bin/env bash
# The lexers of tests/cpp_lexers/options/, which check themselves. They share one program with a
# header of the first release, and with today's header for the same specification.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

lexers=$ROOT/tests/cpp_lexers
calls=
for spec in "$lexers"/checks.mll "$lexers"/options/*.mll; do
  name=$(basename "$spec" .mll)
  quietly zinc lex "$spec" --target c++ -o "$name.hpp"
  echo "#include \"$name.hpp\"" >>main.cpp
  calls+="test_$name(); "
done

zinc lex "$lexers/released/names.mll" --target c++ -o today.hpp 2>/dev/null
cat >>main.cpp <<END
#define RELEASED_NAMESPACE then
#include "$lexers/released/names.hpp.kept"
#undef RELEASED_NAMESPACE
#define RELEASED_NAMESPACE now
#include "today.hpp"
template <class Lexer>
void test_names(Lexer lexer) { CHECK(lexer.push_input(0) == 1178 && lexer.push == "a\\f"); }
int main() {
  test_names(then::Lexer("a\\n\\\\f\\f"));
  test_names(now::Lexer("a\\n\\\\f\\f"));
  $calls
}
END

put bare.mll 'struct L : lines, inputs, pieces {} rule t(int n) = parse _ { ++n; } | eof { return; }
{ inline void use(L& l) { l.feed("a"); l.push_text("b"); l.t(int(l.line())); } }'
zinc lex bare.mll --target c++ --werror

passes() {
  "$@" -Wall -Wextra -Wpedantic -Wconversion -Werror main.cpp -o program
  ./program 2>errors.txt || ! tail -n 40 errors.txt >&2
}
passes g++ -std=c++17 -O0 "-fsanitize=$(sized address address,undefined)" -fno-sanitize-recover=all
if is_long; then
  g++ -std=c++17 -fsyntax-only -fno-exceptions -fno-rtti -Wall -Wextra -Werror -x c++ bare.hpp
  passes g++ -std=c++20 -O2
  passes clang++ -std=c++17 -O2
fi
