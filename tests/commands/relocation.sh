#!/usr/bin/env bash
# The tools find their library wherever the tree is moved, and through a link.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

mkdir "new place" elsewhere
cp -r "$ROOT/build/bin" "$ROOT/build/lib" "new place"
ln -s "$PWD/new place/bin/zinc" elsewhere/zinc
put a.ml 'print_int (hd (sort.sort (prefix <=) [2; 1]));;'
prints 1 elsewhere/zinc run a.ml
elsewhere/zinc build a.ml
prints 1 ./a

rm -r "new place/lib"
fails 1 "cannot find the library in $PWD/new place/lib/zinc" elsewhere/zinc run a.ml
prints 1 ./a
