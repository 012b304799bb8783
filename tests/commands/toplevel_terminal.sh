#!/usr/bin/env bash
# The toplevel on a pseudo-terminal, which `script` provides: editing, history, completion, Ctrl-C.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/terminal.bash
source "$ROOT/tests/commands/terminal.bash"

work() {
  rm -f .zinc_history
  begin
  answers 'let precious = 42;;\r' 'precious : int = 42'
  answers '2 + 4\x7f\x011\x053;;\r' '- : int = 15'
  answers '1 + 1;;\033[D\033[D0\r' '- : int = 11'
  answers '\033[A\033[A\r' '- : int = 15'
  press 'let two =\r'
  await $'\n  '
  answers '2;;\r' 'two : int = 2'
  answers 'let été = "é";; let n = string_length "éé\x7f";;\r' 'n : int = 2'

  completes preci ous
  answers ' + 1;;\r' '- : int = 43'
  completes queue.len gth
  completes ' (queue__ne' w
  answers ' ());;\r' '- : int = 0'
  completes print_ print_endline
  await '# print_'
  completes str ing
  answers ' "done";;\r' 'done- : unit = ()'

  for endless in 'while true do () done' 'let rec f () = f () in f ()' 'read_line ()'; do
    press "let precious = print_int (6 * 111); print_newline (); $endless;;\r"
    await 666
    answers '\003' 'Interrupted.'
    answers 'precious;;\r' '- : int = 42'
  done
  # At the prompt it drops the whole phrase.
  press 'let unfinished =\r'
  await $'\n  '
  press '(1 +'
  await '(1 +'
  answers '\003' $'\n'
  answers 'precious + 2;;\r' '- : int = 44'

  press 'print_int (7 * 111); read_line ();;\r'
  await 777
  answers 'typed\r' '- : string = "typed"'
  answers '1000 + 234;;\r' '- : int = 1234'
  leave

  begin
  answers '\033[A\r' '- : int = 1234'
  leave
}

# Away from a terminal, an interrupt ends it like any other program, even while it waits.
zinc repl <keys >screen &
session=$!
exec 3>keys 4<screen
press '1;;\n'
await 'int = 1'
kill -INT "$session"
status=0
wait "$session" || status=$?
((status == 130))
exec 3>&- 4<&-

work
ZINC_DISPATCH=threaded work
