#!/usr/bin/env bash
# C, C++, objects and libraries on the command lines of zinc build, link and run.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
unset CXX CC
export CXXFLAGS=-O0 TMPDIR="$PWD/it's temporary"
mkdir "$TMPDIR"

put "the headers/triple.h" 'int triple(int n);'
put triple.c '#include "triple.h"
int triple(int new) { return FACTOR * new; }'
put offer.cc '#include <zinc/primitive.hpp>
extern "C" int triple(int n);
ZINC_PRIMITIVE(triple);'
put main.ml 'value triple : int -> int = 1 "triple";;
print_int (triple 14); do_vect (fun word -> print_string (" " ^ word)) sys.command_line;;'
is_static() { says "no dynamic section" env LC_ALL=C readelf -d "$1"; }

# An object may be compiled by hand, in the compiler's own dialect.
g++ -I "$ROOT/build/include" -c offer.cc
CFLAGS=-DFACTOR=3 zinc build triple.c main.ml offer.o -I "the headers" --depfile main.d
prints "42 ./main" ./main
is_static main
for input in main.ml triple.c offer.o 'the\ headers/triple.h' libzincrun.a; do
  holds main.d "$input"
done
strip main
prints "42 ./main" ./main

# A primitive is taken from an archive, and nothing else of it.
mkdir static shared
gcc -DFACTOR=3 -I "the headers" -fPIC -c triple.c
put stray.c 'int absent(void); int stray(void) { return absent(); }'
gcc -c stray.c
ar rc static/libtriple.a triple.o stray.o
ar rc offer.a offer.o
zinc compile main.ml
zinc link main.zo offer.a -L static -ltriple -o linked --depfile linked.d
prints "42 ./linked" ./linked
is_static linked
holds linked.d static/libtriple.a

# A library that exists only as a shared object is found again when the program starts.
gcc -shared triple.o -o shared/libtriple.so
zinc build main.ml offer.o -Lshared -l triple -o dynamic
strip dynamic
prints "42 ../dynamic" env -C static ../dynamic

# zinc run takes them before the program, or after one that needs them.
prints "42 main.ml x.c" zinc run offer.o -L shared -ltriple main.ml x.c
prints "42 main.ml -lx y" zinc run --dispatch=switch main.ml offer.o -L static -l triple -- -lx y
put plain.ml 'do_vect (printf.printf "%s ") sys.command_line;;'
prints "plain.ml offer.cc -lx -- " zinc run plain.ml offer.cc -lx --
cp plain.ml plain.c
prints "plain.c input " zinc run plain.c input
zinc build plain.c -o plain
prints "./plain " ./plain

# RML reaches them through ZINC.
put times.rml 'module Times: relation triple: int => int end'
put times.ml 'value tripled : int -> int = 1 "triple";; let triple n = tripled n;;'
put rules.rml 'module Main: relation main: () => () end with "times.rml"
  relation main = rule Times.triple 14 => n & int_string n => s & print s -- main end'
prints 42 zinc run rules.rml offer.o triple.o

# Every fault is reported, at its declaration. An earlier output stays as it was.
put clash.mli '
value unused : int -> int -> int = 2 "triple"
and typo : int -> int = 1 "tripel";;'
put faulty.ml 'print_int (clash.typo 1);;'
cp main before
if zinc build faulty.ml offer.o triple.o -o main 2>errors; then false; fi
holds errors 'clash.mli:2:7: error: the primitive "triple" has arity 1, not 2'
holds errors 'clash.mli:3:5: error: there is no primitive "tripel"'
holds errors "did you mean \`triple\`"
cmp main before

fails 1 "cannot link the C and C++ code" zinc build main.ml offer.o
fails 1 "cannot read absent.cpp" zinc build main.ml absent.cpp
fails 2 "cannot hold C or C++" zinc build --bytecode main.ml offer.o
fails 2 "but \`plain.ml\` follows" zinc build main.ml plain.ml
fails 1 "cannot find the C++ compiler \`absent++ -m64\`, which CXX names" \
  env CXX="absent++ -m64" zinc build main.ml offer.o
fails 1 "cannot find the C compiler \`absent\`" env CC=absent zinc build main.ml triple.c
fails 1 "PATH has no g++" env PATH="$ROOT/build/bin" zinc run main.ml offer.o

if is_long; then
  fails 1 "offer.o" zinc build main.ml offer.o triple.o -o offer.o
  fails 1 "multiple definition of \`zinc_primitive_triple'" zinc build main.ml offer.{cc,o} triple.o
  put whole.c 'int main(void) { return 0; }'
  fails 1 "multiple definition of \`main'" zinc build main.ml offer.o triple.o whole.c
  fails 1 "cannot find -labsent" zinc build main.ml offer.o triple.o -labsent
fi
prints "" ls -A "$TMPDIR"

# Nothing is left behind even if zinc is killed. This compiler kills it.
put_script killer "kill -KILL \$(cat victim)"
fails 137 "" env CXX=./killer bash -c 'echo $$ >victim; exec zinc build main.ml offer.cc -o never'
for _ in {1..200}; do [[ -n $(ls -A "$TMPDIR") ]] && sleep 0.1; done || true
prints "" ls -A "$TMPDIR"
test ! -e never
