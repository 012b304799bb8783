#!/usr/bin/env bash
# What the linker keeps, shares and calls directly, as the disassembler shows it. The
# optimiser would leave it little to do.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put lib.ml 'let twice x = 2 * x;;
let other_name = twice;;
let limit = 12345;;
let primes = [2; 3; 5];;
let counter = ref 0;;
let unused_function x = "unused text" ^ x;;
let unused_cell = ref "unused contents";;
let unused_but_noisy = print_string "start ";;'
put main.ml 'incr lib.counter;;
print_int (lib.other_name lib.limit + !lib.counter);;
if lib.primes == [2; 3; 5] then print_string " shared";;'
zinc build -O0 main.ml --bytecode -o app
prints "start 24691 shared" zincrun app

zinc dump app >listing
grep -q '^function [0-9]*: lib.twice$' listing
grep -q 'Call [0-9]* *; lib.twice$' listing
grep -q 'Int 12345$' listing
prints 0 awk '/unused|Apply|closure of/ {n++} END {print n + 0}' listing
grep -q '^image with 2 globals' listing

# An object keeps everything, and names the globals of others.
zinc compile -O0 lib.ml
zinc compile -O0 main.ml
says "unused text" zinc dump lib.zo
says "; lib.other_name" zinc dump main.zo

# The same bytes from another folder.
mkdir elsewhere
cp lib.ml main.ml elsewhere
zinc build -O0 "$PWD/elsewhere/main.ml" --bytecode -o again
cmp app again

# An executable holds the same program.
zinc build -O0 main.ml -o whole
zinc dump whole | cmp - listing

put real.ml 'do_list print_float [1.5; -1e300; 5e-324];;'
zinc build real.ml --bytecode -o real
for text in " 1.5" " -1e+300" " 4.94065645841e-324"; do says "$text" zinc dump real; done

# Damage.
size=$(stat -c %s app)
head -c $((size - 1)) app >short
fails 1 "short: it is truncated" zinc dump short
cat app app >long
fails 1 "long: bytes follow its end" zinc dump long
cp app altered
overwrite altered $((size - 3)) '##'
fails 1 "altered: its checksum is wrong" zinc dump altered
printf 'ZINCCODE\002\000\000\000' >newer
fails 1 "format version is 2" zinc dump newer
printf 'ZINCCODE\001' >stub
fails 1 "stub: the data ends too soon" zinc dump stub
