#!/usr/bin/env bash
# What simplification leaves of some programs, and its bounds.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cp "$ROOT/tests/commands/inlining/shapes.ml" .
zinc dump --ir aliases shapes.ml | grep -v '^(alias' |
  sed -E 's/_[0-9]+//g; s,/[0-9]+,,g; s/\((on|exit) [0-9]+/(\1/g' |
  diff "$ROOT/tests/commands/inlining/shapes.lambda" -

# Each pass can be shown, and -O0 runs none.
put sum.ml 'print_int (40 + 2);;'
for pass in simplify unroll unbuild aliases; do says 42 zinc dump --ir $pass sum.ml; done
prints "" zinc dump -O0 --ir simplify sum.ml
says "Int 40" zinc dump -O0 --ir code sum.ml

# Each function doubles the last, but the code does not.
{
  echo 'let f0 g x = g (g x);;'
  for i in {1..200}; do echo "let f$i g x = f$((i - 1)) g (f$((i - 1)) g x);;"; done
  echo 'print_int (if sys.command_line = [||] then f200 succ 0 else f9 succ 0);;'
} >doubling.ml
zinc build --bytecode doubling.ml -o doubling
prints 1024 zincrun doubling
test "$(wc -c <doubling)" -lt 100000
