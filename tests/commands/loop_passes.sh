#!/usr/bin/env bash
# What the passes on loops, cells, tuples and floats make of a few functions.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cp "$ROOT/tests/commands/loop_passes/shapes.ml" .
zinc dump --ir floats shapes.ml | sed -E 's/_[0-9]+//g; s/\((on|exit) [0-9]+/(\1/g' |
  diff "$ROOT/tests/commands/loop_passes/shapes.lambda" -

# A loop that was a tail call does not keep alive the lazy list that it walks: all of it would take
# 60 million words.
put walk.ml 'type t = {head : int; mutable tail : t option};;
let force s = match s.tail with
    Some t -> t
  | None -> let t = {head = s.head + 1; tail = None} in s.tail <- Some t; t;;
let nth s n = let rec go s n = if n = 0 then s.head else go (force s) (n - 1) in go s n;;
let walk = ref nth;;
print_int (!walk {head = 0; tail = None} 12000000);;'
zinc build --bytecode walk.ml -o walk
prints 12000000 zincrun --gc-stats walk 2>stats
most=$(sed -n 's/^most words in the old generation: //p' stats)
((most < 15000000))
