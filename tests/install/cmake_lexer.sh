#!/usr/bin/env bash
# examples/bison/, as it is installed, built by the installed CMake function.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

"$ROOT/packaging/lay-out" "a prefix"
cp -r "a prefix/share/doc/zinc/examples/bison" "the source"
PATH="$PWD/a prefix/bin:${PATH#"$ROOT/build/bin:"}"
cmake -S "the source" -B built -G Ninja -DCMAKE_CXX_FLAGS='-Wall -Wextra -Werror' >/dev/null
holds built/CMakeCache.txt "$PWD/a prefix/bin/zinc"
cmake --build built >log.txt || ! cat log.txt >&2

put rates $'tax = 0.25; # a quarter\ninclude "more"'
put more 'price = 80;'
prints $'100\n-6' built/sums <<<'include "rates" price * (1 + tax); -2 * 3;'
put more $'\n  price = cost;'
fails 1 'more:2.11-14: unknown name' built/sums <<<'include "rates"'
fails 1 'stdin:2.3: stray character' built/sums <<<$'1;\n2 ? 3;'
fails 1 'stdin:1.1-14: cannot open none' built/sums <<<'include "none";'

# Only a changed specification is translated again, and its errors stop the build.
says 'no work to do' cmake --build built
echo '| [a-z] { }' >>"the source/scanner.mll"
touch -d tomorrow "the source/scanner.mll"
if cmake --build built >log.txt; then false; fi
holds log.txt 'scanner.mll:45:4: error'

# A checkout serves too.
put plain/CMakeLists.txt 'cmake_minimum_required(VERSION 3.15)
project(plain NONE)
find_package(ZINC REQUIRED)
zinc_add_lexer(missing lexer.mll)'
fails 1 "no target named 'missing'" cmake -S plain -B other -G Ninja \
  -DZINC_DIR="$ROOT/packaging/cmake"
holds other/CMakeCache.txt "$(realpath "$ROOT")/build/bin/zinc"
