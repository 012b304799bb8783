#!/usr/bin/env bash
# Big numbers: memory that runs out, modules of the same names, and many random operands.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

zinc build "$ROOT/tests/commands/numbers/exhaust.ml" -o exhaust
for dispatch in "${engines[@]}"; do
  ZINC_DISPATCH=$dispatch prints 'done' capped 150000 ./exhaust
done
prints 'done' bash -c 'ulimit -v 250000 && ./exhaust'
put uncaught.ml 'big_int.power_int_positive_int 7 max_int;;'
fails 2 Out_of_memory zinc run uncaught.ml

prints 'done' zinc run "$ROOT/tests/programs/numbers/properties.ml" 2 "$(sized 2000 200000)"

# The digits of 100000!, by their number and their start.
zinc run "$ROOT/bench/libraries/factorial.ml" >digits
prints 456575 wc -c <digits
prints 2824229407960347874293 head -c 22 digits

# A module of one's own hides the library's, which the rest of the library still uses.
put own/num.ml 'type num = Int of int;; let one = Int 1;;'
put own/ratio.ml 'type ratio = {top : int};;'
put own/main.ml 'let (num.Int n) = num.one;;
print_string (big_int.string_of_big_int (big_int.power_int_positive_int 10 (n + 19)));;'
prints 100000000000000000000 zinc run own/main.ml
put other/big_int.ml 'let mine = 7;;'
put other/arith_status.ml 'let mine = 2;;'
put other/main.ml '#open "num";;
print_string (string_of_num (Int big_int.mine // Int arith_status.mine **/ Int 64));;'
prints 7/18446744073709551616 zinc run other/main.ml
cd own
prints $'- : num__num = num__Int 1\n- : ratio__ratio = {ratio__top = 2}' \
  zinc repl <<<'num.one;; {ratio.top = 2};;'
