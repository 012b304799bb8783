#!/usr/bin/env bash
# The debugger through a pipe. The sessions in debugger/ are written as the manual's examples are.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/pages.bash
source "$ROOT/tests/commands/pages.bash"

for page in "$ROOT"/tests/commands/debugger/*.md; do
  (cd "$(mktemp -d page.XXXXXX)" && run_page "$page" && ((examples > 0)))
done

# debug COMMANDS ARGUMENT...
debug() { printf '%b' "$1" | zinc debug "${@:2}"; }

# The program reads the lines after `run`, or else a file; and may write to one.
put echo.ml 'let line = read_line ();;
close_in std_in;;
do_vect print_endline sys.command_line; print_string line; close_out std_out;;'
prints $'echo.ml\none\ntyped\nThe program has exited normally.\n- : string = "typed"' \
  debug 'run\ntyped\nprint line\n' echo.ml one
put 'my input' filed
says '- : string = "filed"' debug 'b 3\nrun "a b" < "my input" >out\nprint line\nc\n' echo.ml
prints $'echo.ml\na b\nfiled' cat out
says 'exited normally' debug 'b 3\r\nrun <"my input"\r\ncontinue' echo.ml

# Each run starts afresh, under every engine.
put state.ml 'let text = "a" and count = ref 0;;
incr count; text.[0] <- char_of_int (int_of_char text.[0] + 1);;
print_int !count; print_string text;;'
for engine in $(engines_here); do
  ZINC_DISPATCH=$engine says $'1b\nThe program has exited normally.\n1b\n' \
    debug 'b 3\nrun\ndelete\nrun\nrun\n' state.ml
done

# A child of the program does not stop.
put fork.ml 'let say who = print_endline who; flush std_out;;
if unix.fork () = 0 then say "child" else let _ = unix.wait () in say "parent";;'
says $'child\nBreakpoint 1, fork.say' debug 'b say\nrun\n' fork.ml

# Modules in other folders, and one with no source.
put lib/twice.ml 'let of_int n = 2 * n;;'
put compiled/thrice.ml 'let of_int n = 3 * n;;'
zinc compile compiled/thrice.ml && rm compiled/thrice.ml
put user.ml 'print_int (twice.of_int (thrice.of_int 7));;'
says $'lib/twice.ml:1\n1\tlet of_int n = 2 * n;;\n- : int = 63\n42' \
  debug 'b twice.ml:1\nrun\nprint thrice.of_int n\nc\n' -I lib -I compiled user.ml

# A primitive of the program's own.
put mine.cpp '#include <zinc/primitive.hpp>
int64_t negated(int64_t n) { return -n; }
ZINC_PRIMITIVE(negated);'
put mine.ml 'value negated : int -> int = 1 "negated";; print_int (negated (twice.of_int 2));;'
says $'- : int = -5\n-4\n' debug 'start\nprint negated 5\ncontinue\n' -I lib mine.cpp mine.ml
fails 1 'there is no primitive "negated"' debug '' -I lib mine.ml

# A second Ctrl-C ends a comparison that the first could not stop.
put cyclic.ml 'let rec a = 1 :: a and b = 1 :: b;;
close_out (open_out "comparing");;
a = b;;'
zinc debug cyclic.ml <<<run >log &
ticks() { awk '{ print $14 }' /proc/$!/stat; }
until [[ -e comparing ]]; do
  kill -0 $!
  sleep 0.01
done
for _ in first second; do
  before=$(ticks)
  until (($(ticks) > before + 2)); do
    kill -0 $!
    sleep 0.01
  done
  kill -INT $!
done
wait $!
says $'Break\ncyclic.<init> at cyclic.ml:3' cat log

# An endless recursion, and a full heap, leave the frames to look at.
put deep.ml 'let rec deep n = 1 + deep (n + 1);;
deep 1;;'
if is_long; then
  says $'The stack ran out' debug 'run\n' deep.ml
  says $'... 3999900 more frames\n#3999990 deep.deep' debug 'run\nbacktrace\n' deep.ml
fi
capped() { (ulimit -d 200000 && debug "$@"); }
says $'forgotten frames\n#1001 deep.deep at deep.ml:1\n#1001 deep.deep' \
  capped 'run\nbacktrace 1002\nframe 1001\n' deep.ml

put wrong.ml 'let n = 1 + "one";;'
fails 1 'wrong.ml:1:13: error' debug '' wrong.ml
fails 1 'none.ml' debug '' none.ml
fails 2 'expected a source file' debug ''

# An ordinary image names nothing of the debugger's.
zinc build state.ml -o state
zinc dump state >dumped
holds dumped state.
fails 1 '' grep -q debug_probe dumped

# Programs do under the debugger what they do without it, and can be stepped through.
stride=$(sized 8 1) count=0
steps=$(printf 'step 7\\nlocals\\nup\\nlocals\\n%.0s' {1..20})
for program in "$ROOT"/tests/conformance/{run/*.ml,modules/*/main.ml,rml/run/*.rml}; do
  ((count++ % stride == 0)) || continue
  [[ $program != */@(deep_recursion|tail_loops)* ]] || is_long || continue
  input=${program%.*}.in
  [[ -e $input ]] || input=/dev/null
  says 'The program has exited' debug "run <'$input' >got\ncontinue\n" "$program"
  cmp got "${program%.*}.out"
  says ' at ' debug "start <'$input' >got\n$steps" "$program"
done
