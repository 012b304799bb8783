#!/usr/bin/env bash
# What an uncaught exception prints, under every strategy.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/backtraces.bash
source "$ROOT/tests/commands/backtraces.bash"

strategies=$(engines_here)
for name in calls faults handlers cleanup cycles arities; do
  zinc build --bytecode "$name.ml" 2>/dev/null
  for strategy in $strategies; do
    matches "$name" zincrun "--dispatch=$strategy" "$name"
    is_long || [[ $strategy != subroutine && $strategy != copy ]] || continue
    matches "$name" zincrun "--dispatch=$strategy" --no-fuse "$name"
  done
done

# Inlining changes nothing, where no call is a tail call.
zinc build -O0 --bytecode calls.ml
matches calls zincrun calls

# Ten million frames, and a full stack, which a cap on memory makes quicker to fill.
for strategy in "${engines[@]}"; do
  fails 2 'cycles.down (10000001 times)' zincrun "--dispatch=$strategy" cycles down 10000000
  (
    is_long || ulimit -d 200000
    trace zincrun "--dispatch=$strategy" cycles endless 0
  ) | sed 's/[0-9]* times/N/' >actual
  prints 'Uncaught exception: Out_of_memory
The stack ran out: a recursion is endless, or too deep.
  at cycles.ml:14 in cycles.endless (N)
  at cycles.ml:16 in cycles.<init>' cat actual
done

# A handler keeps only so many frames that differ from the one before.
put zigzag.ml 'let rec zig n = if n = 0 then raise Exit else 1 + zag (n - 1)
and zag n = 1 + zig n;;
try zig 100000 with e -> print_newline (); raise e;;'
zinc build -O0 --bytecode zigzag.ml
for strategy in "${engines[@]}"; do
  fails 2 $'hid any calls here\n  at zigzag.ml:3' zincrun "--dispatch=$strategy" zigzag
done

# Separate modules, one inlined into the other, and a lexer. Paths stay as they were given.
put one/src/util.ml 'let half n =
  100 / n;;'
put one/src/words.mll "rule word = parse
  _ { 1 + util.half (lexing.get_lexeme_start lexbuf) }
| eof { 0 };;"
put one/src/main.ml 'print_int (1 + words.word (lexing.create_lexer_string "a"));;'
cp -r one two
(cd one && zinc build --bytecode src/main.ml)
(cd two && zinc build --bytecode src/main.ml)
cmp one/main two/main
fails 2 'at src/util.ml:2 in util.half
  at src/words.mll:2 in words.' zincrun one/main
put one/src/main.ml 'print_int (util.half 0);;'
(cd one && zinc compile src/util.ml src/main.ml && zinc link src/util.zo src/main.zo -o ../linked)
prints 'Uncaught exception: Division_by_zero
  at src/util.ml:2 in util.half
  at src/main.ml:1 in main.<init>' trace ./linked

# Stripped programs hold no name, and print no frame.
zinc link --strip --bytecode one/src/util.zo one/src/main.zo -o linked
prints 'Uncaught exception: Division_by_zero' trace zincrun linked
if grep -q 'half\|util\.ml' linked; then false; fi
zinc build --strip handlers.ml
prints 'Uncaught exception: handlers.Code 7' trace ./handlers calling

# A long chain of inlined calls loses its middle.
{
  echo 'let f0 n = 1 / n;;'
  for i in {1..200}; do echo "let f$i n = f$((i - 1)) n;;"; done
  echo 'print_int (f200 0);;'
} >chain.ml
trace zinc run chain.ml >actual
prints 26 grep -c '' actual
says $'in chain.f11\n  ... more inlined calls\n  at chain.ml:191 in chain.f190' cat actual

# A loop that is entered from two lines claims neither.
put twice.ml 'let f n =
  let rec go i = if i > 3 then 1 / n else go (i + 1) in
  1 + (if n > 0 then go 1
       else go 2);;
print_int ((hd [f]) 0);;'
fails 2 $'twice.ml:2 in twice.f.go\n  at twice.ml in twice.f\n' zinc run twice.ml
