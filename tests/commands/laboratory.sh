#!/usr/bin/env bash
# The dispatch laboratory, on programs that end at once. No time is looked at.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

lab() { "$ROOT/build/bench/dispatch/run" --output=out --benchmark_repetitions=2 "$@"; }

lab --jumps | grep -E '^ +threaded +[^ ]+ +[0-9]{3,} ' >/dev/null
# Disassembling takes seconds, and once is enough.
put_script bin/objdump 'echo "0 <main>:"'
PATH=$PWD/bin:$PATH

# A source of the user's, under every strategy.
put 'a<b>.ml' 'print_endline "one"; print_endline "two";;'
put 'a<b>.out' $'one\ntwo'
says "tailcall, unfused" lab 'a<b>.ml' --benchmark_out=runs.json
grep -q '<h3>a&#60;b&#62;</h3>' out/report.html
grep -q '"name": "a<b>/token/fused/.*_median"' runs.json
grep -q '"ns_per_dispatch"' runs.json
grep -q 'Mispredictions, simulated' out/report.html
grep -q '"strategy": "token"' out/results.json
# These interpret, although their code has another size.
if [[ $(engines_here) == *copy* ]]; then
  for name in subroutine/unfused copy/fused; do grep -q "a<b>/$name/" runs.json; done
  grep -q '<td>copy, fused</td><td>[0-9]' out/report.html
fi
lab --redraw=out/results.json --output=again >/dev/null
cmp out/report.html again/report.html

# Its instructions are timed if it has the name of the report's benchmark.
put knuth_bendix.ml 'for i = 1 to 20000000 do () done;;'
says "Table A.3" lab knuth_bendix.ml --benchmark_filter=/switch/
grep -q '"collector_seconds"' out/results.json

# A wrong output fails the run, and is left out of the figures.
cp 'a<b>.ml' wrong.ml
put wrong.out $'one\nthree'
fails 1 "wrong/call/fused failed: wrong output, from line 2" lab wrong.ml
fails 1 "" lab wrong.ml 'a<b>.ml' --benchmark_filter=/switch/
prints 1 grep -c '"workload"' out/results.json
grep -q "wrong/switch/fused failed" out/report.html

# A zincrun with more strategies: one makes its own code, one is refused, one prints too much.
# shellcheck disable=SC2016 # the stand-in expands them
put_script tree/build/bin/zincrun 'case "$*" in
  --dispatch=\?*) echo "choose from: threaded, switch, own, absent, noisy" >&2; exit 2 ;;
  --dispatch=absent*) echo "needs another processor" >&2; exit 2 ;;
  --dispatch=own*--profile*) exit 2 ;;
  --dispatch=noisy*--load-stats*) shift ;;
  --dispatch=noisy*) echo noise; shift ;;
  --dispatch=own*) shift ;;
esac
exec zincrun "$@"'
put tree/build/bench/dispatch/compiler.txt $'command: cc\nversion: cc 1\nflags: -O9'
zinc build --bytecode wrong.ml -o image
says "image/own/iterations" lab --tree=tree image --benchmark_list_tests
says "absent does not run here: needs another processor" lab --tree=tree image \
  --benchmark_filter=-noisy
grep -q "machine code" out/headline.svg
# Two builds by one compiler are told apart.
says "own, cc'" lab --tree=tree --tree=tree image --benchmark_filter=/own/
# With no .out, the runs must agree.
fails 1 "" lab --tree=tree image
grep -q "failed: wrong output, from line 1" out/results.json
put_script tree/build/bin/zincrun 'echo "choose from: switch" >&2; exit 2'
fails 1 "zincrun: switch does not run here" lab --tree=tree image

# The schemes, from a zinc that refuses one always and one for RML, and builds one wrongly.
# shellcheck disable=SC2016 # the stand-in expands them
put_script schemes/build/bin/zinc 'case "$2 $3" in
  *=plain*) echo "zinc: error: it needs another compiler" >&2; exit 1 ;;
  *=warped*.rml) echo "zinc: error: it is unsound here" >&2; exit 1 ;;
  *=pushy*) printf "#!/bin/sh\necho noise\n" >"$5" ;;
  *) printf "#!/bin/sh\ncat \"%s\"\n" "${3%.*}.out" >"$5" ;;
esac
chmod +x "$5"'
ln -s "$ROOT/build/bin/zincrun" schemes/build/bin
schemes() { lab --schemes --tree=schemes 'a<b>.ml' "$ROOT/bench/rml/rewriting.rml" "$@"; }
says "here: RML, 1 workload" schemes '--benchmark_filter=(switch|warped)/c'
holds out/results.json "plain does not run here: it needs another compiler"
holds out/results.json "rewriting/warped/c was refused: it is unsound here"
grep -q "C: warped" out/headline.svg
fails 1 "" schemes --benchmark_filter=/c
holds out/results.json "rewriting/pushy/c failed: wrong output"
fails 2 "--schemes needs a source" lab --schemes image
if is_long; then says "C: pushy" lab --schemes 'a<b>.ml'; fi

fails 1 "there is no file" lab missing.ml
put bad.ml 'print_int "";;'
fails 1 "bad.ml:1:" lab bad.ml
fails 1 "leaves nothing to run" lab image --benchmark_filter=nothing
fails 1 "wrong.out holds no results" lab --redraw=wrong.out
fails 2 "--seconds needs a positive whole number" lab --seconds=soon
fails 2 "unknown option --benchmark_haste" lab --benchmark_haste
