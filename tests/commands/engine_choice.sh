#!/usr/bin/env bash
# Which engine runs when the user names none, and what happens where native code is refused.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
unset ZINC_DISPATCH

best=${engines[-1]}

# Only native code is in memory that can be executed and belongs to no file on a disk.
engine_in() {
  awk '$2 ~ /x/ && (NF == 5 || /memfd:/) { n++ } END { print n ? "native" : "threaded" }' "$@"
}
engine_of() { "$@" >maps && engine_in maps; }
put engine.ml 'let maps = open_in "/proc/self/maps" in
try while true do print_endline (input_line maps) done with End_of_file -> ();;'
zinc build engine.ml

prints "$best" engine_of ./engine
prints "$best" engine_of zinc run engine.ml
prints "$best" engine_of zinc repl <engine.ml
prints threaded engine_of zincrun engine
prints threaded engine_of env ZINC_DISPATCH=threaded ./engine
prints threaded engine_of env ZINC_DISPATCH=threaded zinc repl <engine.ml
prints threaded engine_of zinc run --dispatch=switch engine.ml
prints "$best" engine_of env ZINC_DISPATCH=threaded zinc run --dispatch="$best" engine.ml
prints threaded engine_of env ZINC_DISPATCH="$best" zinc run --dispatch threaded engine.ml
zinc build --bytecode engine.ml -o image
prints threaded engine_of zincrun image

# A program that cannot loop is interpreted. One that recurses is not such a program.
# shellcheck disable=SC2016 # for the shell that the program starts
show='sys.system_command "cat /proc/$PPID/maps"'
put brief.ml "$show;;"
put recursive.ml "let rec f n = if n = 0 then $show else 1 + f (n - 1);; f 3;;"
prints threaded engine_of zinc run brief.ml
prints "$best" engine_of zinc run recursive.ml

# The compiler. The warnings about last.ml fill the pipe that it writes to, and there it waits to be seen.
padding() { printf '(* %*s *)\n' "$1" ''; }
warnings() { for _ in $(seq "$1"); do echo "function 0 -> () (* $(printf '%70s' '') *);;"; done; }
compiler_engine() {
  rm -f pipe && mkfifo pipe
  "$@" 2>pipe >/dev/null &
  {
    while IFS= read -r line && echo "$line" && [[ $line != last.ml* ]]; do :; done >said
    engine_in "/proc/$!/maps"
    cat >>said
  } <pipe
  wait $!
}
{ warnings 500 && echo 'let x = 1;;'; } >last.ml
put first.ml 'let x = (function 1 -> 2) 1;;'
put main.ml 'print_int first__x;; print_int middle__x;; print_int last__x;;'
put middle.ml 'let x = 3;;'
prints threaded compiler_engine zinc build main.ml
mv said small.said
mv main small

# It starts over for a large source, and shows each warning once.
padding 300000 >>middle.ml
for command in run check build; do
  prints "$best" compiler_engine zinc $command main.ml
  prints 1 grep -c '^first.ml:.*warning' said
done
cmp said small.said
cmp main small
prints threaded compiler_engine env ZINC_DISPATCH=threaded zinc build main.ml
fails 1 '501 warnings' zinc build --werror main.ml

# And for a program of several modules, among many sources.
put middle.ml 'let x = 3;;'
mkdir other && padding 300000 >other/unread.ml
prints "$best" compiler_engine zinc build -I other main.ml
prints threaded compiler_engine zinc build -I other last.ml
put dotted.ml 'print_int (first.x + middle.x + last.x);;'
prints "$best" compiler_engine zinc build -I other dotted.ml
prints threaded compiler_engine zinc build dotted.ml

# The generators go by the size of the specification.
{ echo 'rule r = parse _ { 0 }' && printf '| "a" { %70s 1 }\n' $(seq 400); } >last.mll
prints threaded compiler_engine zinclex --target zinc last.mll -o small.ml
padding 50000 >>last.mll
prints "$best" compiler_engine zinclex --target zinc last.mll -o large.ml
prints "$best" compiler_engine zinc lex --target zinc last.mll -o large.ml

# What cannot be read twice is not lost.
{ padding 300000 && echo 'print_int 7;;'; } >large.ml
prints 7 zinc run - <large.ml
mkfifo piped.ml
cat large.ml >piped.ml &
prints 7 timeout 60 zinc run piped.ml

has_native || exit 0
g++ -std=c++20 -I "$ROOT" "$ROOT/tests/commands/engine_choice/confine.cpp" -o confine

# No tool or program asks for a page that is both writable and executable.
fails 159 '' ./confine no-writable-code ./confine try-writable-code
prints native engine_of ./confine no-writable-code ./engine
prints native engine_of ./confine no-writable-code zinc repl <engine.ml
prints 7 ./confine no-writable-code zinc run large.ml

# Where executable memory is refused, all is interpreted without a word, unless the user insists.
refused() { ./confine no-new-code "$@" 2>&1; }
prints threaded engine_of refused ./engine
prints threaded engine_of refused zinc run engine.ml
prints 7 refused zinc run large.ml
put sum.ml 'let rec sum n = if n = 0 then 0 else n + sum (n - 1);; print_int (sum 100);;'
prints 5050 refused zinc run sum.ml
prints '- : int = 42' refused zinc repl <<<'6 * 7;;'
fails 1 'refuses executable memory' ./confine no-new-code zinc run --dispatch=native sum.ml

# The same two rules hold for the strategies that move handlers.
for name in subroutine copy; do
  ZINC_DISPATCH=$name prints '- : int = 42' ./confine no-writable-code zinc repl <<<'6 * 7;;'
  fails 1 "cannot use --dispatch=$name: the system refuses executable memory" \
    ./confine no-new-code zinc run --dispatch=$name sum.ml
done
