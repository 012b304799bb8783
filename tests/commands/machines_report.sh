#!/usr/bin/env bash
# The report's count of closures (3.1.3), and its benchmarks as it prints them (A.1).
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

examples=$ROOT/examples/machines

# closures FILE: those of each machine, but for the one that is the function itself.
closures() { zinc machine all "$1" | awk 'NR > 1 { print $3 - 1 }' | xargs; }

for k in 1 2 3 10; do
  put e.ml "let f $(seq -f 'x%g' -s ' ' $k) = x1 in f $(seq -s ' ' $k)"
  prints "$k 0 $((k - 1)) $((k - 1)) $((k - 1)) 0 0 0 $((2 * k - 1))" closures e.ml
done
prints "4 0 3 3 3 0 0 0 7" closures "$examples/arguments.ml"

# The lazy CAM computes an argument once. Krivine's machine would take 2^40 steps.
put e.ml 'let rec power n x = if n = 0 then x else power (n - 1) (x + x) in power 40 1'
says "result: $((2 ** 40))" zinc machine cam-lazy e.ml --max-steps 10000

# printed PROGRAM RESULT WORDS...: on each machine but Krivine's, which is stopped early.
printed() {
  zinc machine all "$examples/report/$1.ml" --max-steps 15000000 2>/dev/null | tail -n +3 >table
  prints "${*:3}" xargs <<<"$(awk '{ print $4 }' table)"
  prints "$2" sort -u <<<"$(awk '{ print $5 }' table)"
}
printed fib 196418 785674 785674 785674 2 785674 4 4 1571344
printed tak 7 381658 636094 636094 445265 381658 4 4 1017748
printed sum 50005000 60012 60012 60012 20004 60012 20008 20009 100016
printed double 65537 262298 262264 262264 42 262260 82 80 524482
printed map '[1256;' 1030108 1030088 1030088 4030 1030086 4062 4081 2056134
