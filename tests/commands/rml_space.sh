#!/usr/bin/env bash
# RML's loops run in constant space, with and without the optimiser, and long relations compile.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

cp "$ROOT"/tests/commands/rml_passes/{loops,loops1,test}.rml .
for level in '' -O0; do
  zinc build ${level:+"$level"} loops.rml -o loops
  prints 'done' capped 100000 ./loops
  fails 2 'The stack ran out' capped 100000 ./loops pending
  zinc build --rml1 ${level:+"$level"} loops1.rml -o loops1
  prints 'done' capped 100000 ./loops1
done

count=$(sized 1500 10000)

# each TEXT: a line for each number from 1 up, with it for @ and the one before for ^.
each() {
  seq "$count" | awk -v text="$1" '{ s = text; gsub(/@/, $1, s); gsub(/\^/, $1 - 1, s); print s }'
}

# gives NUMBER CALL: the call has that result, with the clauses of f on standard input.
gives() {
  put long.rml "module Main: relation main: string list => () end
relation same = rule print \"never\" -- same -1 => 0  axiom same n => n end
relation f = $(cat) end
relation main = rule $2 => n & int_string n => s & print s -- main _ end"
  zinc build long.rml -o long
  prints "$1" ./long
}

{
  each 'rule f(^, n) => r -- f(@, n) => r'
  echo "axiom f(0, 0) => 7  rule n - 1 => m & f($count, m) => r -- f(0, n) => r"
} | gives 7 "f(0, $((4000000 / count)))"
prints 7 capped 100000 ./long
each 'rule same n => @ -- f n => @' | gives "$count" "f $count"
each 'rule n + @ => 0 -- f n => @' | gives "$count" "f -$count"
each 'rule b = 0 -- f(@, b) => @  rule a = 0 -- f(a, @) => -@' | gives "-$count" "f(0, $count)"
{
  echo rule
  each 'x^ + 1 => x@ & not same x@ => 0 &'
  echo "-- f x0 => x$count  axiom f _ => 0"
} | gives "$count" 'f 0'
{
  for last in 0 "$count"; do
    echo rule
    each 'x^ + 1 => y@ & same y@ => x@ &'
    echo "x$count = $last -- f x0 => $last"
  done
} | gives "$count" 'f 0'

# One automaton for these heads would have 2^30 states, so they are matched in pieces.
if is_long; then
  awk 'BEGIN {
    for (i = 1; i <= 30; i++) {
      row = ""
      for (k = 1; k <= 60; k++) row = row (k == i || k == 30 + i ? "0, " : "_, ")
      print "rule same n => " i " -- f(" row "n) => " i
    }
  }' | gives 29 "f($(repeat 60 '0, ')29)"
fi
