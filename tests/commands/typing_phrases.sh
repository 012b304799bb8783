#!/usr/bin/env bash
# The type checker takes one phrase at a time, and a phrase that it refuses leaves no trace.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

sources=$ROOT/zinc-src
put top.ml "
type 'a cell = Cell of mutable 'a;;
let c = Cell [] and x = 1;;
let x = \"hidden\" and y = (c : int list cell), (1 : string);;
x;; y;; c;;
let put a b = (match c with Cell l -> l <- [b]); a;;
put 0 true;; c;;
type cell = A and loop == loop list;;
A;; (c : bool list cell);;
exception E and F of 'a;;
E;;
Cell None;;
let (p, q) as pair = (1, []);;
type cell = Other;;
c;;"
prints "c : '_a list cell
x : int
refused
- : int
refused
- : '_a list cell
put : 'a -> '_b -> 'a
- : int
- : bool list cell
refused
refused
- : bool list cell
refused
refused
- : '_a option cell
pair : int * 'a list
p : int
q : 'a list
- : bool list top__cell" \
  zinc run -I "$sources/support" -I "$sources/compiler/syntax" -I "$sources/compiler/typing" \
  "$ROOT/tests/commands/typing/phrases.ml" top.ml
