#!/usr/bin/env bash
# An executable holds the libraries only if it may use one.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

has_gmp() { nm "$1" | awk '$3 == "__gmpn_mul" { found = 1 } END { print found + 0 }'; }

put big.ml '#open "num";; let n = num_of_int 10 **/ num_of_int 30;;
let out = open_out_bin "data" in output_value out (n, n +/ num_of_int 0); close_out out;;'
zinc build big.ml
prints 1 has_gmp big
./big

# Big numbers pass through a program that does not compute with them.
put plain.ml 'let (a, b) = input_value (open_in_bin "data") in
print_string (string_of_bool (a = b));;'
zinc build plain.ml
prints 0 has_gmp plain
prints true ./plain

put loader.ml 'value load : string -> unit = 1 "load_image";; try load "" with Failure _ -> ();;'
zinc build loader.ml
prints 1 has_gmp loader

# The same choice is made for a runtime that is linked anew.
if is_long; then
  put empty.c ''
  zinc build big.ml empty.c
  zinc build plain.ml empty.c
  prints "1 0" xargs < <(has_gmp big && has_gmp plain)
  ./big
  prints true ./plain
fi

# boot/cross-fixpoint runs zinc on the minimal runtime.
says "zinc 0." "$ROOT/build/stage0/zincrun" "$ROOT/build/bin/zinc" --version
