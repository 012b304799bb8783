#!/usr/bin/env bash
# What <zinc/primitive.hpp> converts, and what it refuses to compile.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
sources=$ROOT/tests/commands/own_primitives

strict="-Wall -Wextra -Wpedantic -Wconversion -Werror"
for compiler in $(sized g++ "g++ clang++"); do
  CXX=$compiler CXXFLAGS="$strict $(sized -O0 -O2)" zinc build "$sources"/types.{ml,cpp}
  prints "32 checks" ./types
  prints "32 checks" env ZINC_DISPATCH=threaded ./types
done

put wrong.cpp '#include <zinc/primitive.hpp>
void change(std::string& text); ZINC_PRIMITIVE(change);
void point(int* place); ZINC_PRIMITIVE(point);'
put main.ml '();;'
if zinc build main.ml wrong.cpp 2>errors; then false; fi
holds errors "error: cannot compile wrong.cpp"
holds errors "by value or by const reference"
holds errors "ZINC_PRIMITIVE cannot convert this type"
put wrong.c '#include <zinc/primitive.hpp>'
fails 1 "Offer a C function from a .cpp file" zinc build main.ml wrong.c
test ! -e main
