#!/usr/bin/env bash
# What the Ninja files depend on, and what they do about an unfit xxHash or asmjit.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

unset CXX CXXFLAGS ZINC_NO_NATIVE
cp -r "$ROOT"/{build.ninja,boot,runtime} .
ln -s "$ROOT"/{bench,docs,packaging,seed,tests,zinc-src} .

# The short way reads no more than it says, and no warning stops a user's build.
ninja -t commands fixpoint >short
holds short strategies/threaded.cpp
if grep -E 'runtime/(native|terminal)|strategies[.]o|asmjit|-ledit|share/unicode' short; then false; fi
ninja -t commands build/fixpoint >whole
if grep -- -Werror whole; then false; fi
says -Werror ninja -t commands build/lint/memory.o

put old/xxhash.h $'#define XXH_VERSION_MAJOR 0\n#define XXH_VERSION_MINOR 7\n#define XXH_VERSION_RELEASE 3'
fails 1 "xxHash 0.7.3 is too old" env CPATH=old boot/configure
fails 1 "cannot run the C++ compiler, no-such++" env CXX=no-such++ boot/configure

# A folder of two small files stands for any unit.
rm runtime/memory/*.cpp
put runtime/memory/one.cpp 'int one() { return 1; }'
unit=build/obj/memory.o
says "compile runtime/memory" ninja $unit
says "no work to do" ninja $unit
put runtime/memory/two.cpp 'int two(int unused) { return 2; }'
says "warning: unused parameter" env LC_ALL=C ninja $unit
says "two(int)" nm -C $unit
boot/configure
says "no work to do" ninja $unit
CXXFLAGS=-Dtwo=three boot/configure
ninja $unit
says "three(int)" nm -C $unit
rm runtime/memory/two.cpp
ninja $unit
prints "one()" nm -C --format=just-symbols $unit

[[ $(uname -m) == x86_64 ]] || exit 0
native=build/obj/native.o
rm runtime/native/*.cpp
put runtime/native/use.cpp $'#include "runtime/native/interface.hpp"\nint use() { return offered; }'
put runtime/native/interface.hpp 'inline int renamed = 0;'
put runtime/minimal/native.cpp 'int refuse() { return 0; }'

put gone/asmjit/core/api-config.h '#include <no/such/file.h>'
CPATH=gone boot/configure
says "no native code: asmjit is missing" ninja $native
prints "" cat $native.libs

CXXFLAGS=-Werror boot/configure
if ninja $native >log; then false; fi
holds log offered
boot/configure
says "no native code: runtime/native does not compile against this asmjit" ninja $native
says "refuse()" nm -C $native
says "no work to do" ninja $native

echo 'inline int offered = 0;' >>runtime/native/interface.hpp
ninja $native
prints -lasmjit cat $native.libs
prints "" cat $native.absent
