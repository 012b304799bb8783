#!/usr/bin/env bash
# The toplevel on a pseudo-terminal, which `script` provides: editing, history, completion, Ctrl-C.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

export HOME=$PWD TERM=xterm LC_ALL=C.UTF-8 SHELL=/bin/sh
unset ZINC_HISTORY EDITRC
mkfifo keys screen

# With job control on, a command in the background does not ignore SIGINT.
set -m
begin() {
  script -qec 'stty cols 200 rows 50; exec zinc' /dev/null <keys >screen &
  session=$!
  exec 3>keys 4<screen
  await 'Ctrl-D.'
  await '# '
}
trap 'kill "$session" 2>/dev/null || true' EXIT

# Reads the screen up to that text.
await() {
  local seen='' next
  until [[ $seen == *"$1" ]]; do
    if ! IFS= read -r -N 1 -t 20 -u 4 next; then
      echo "expected '$1' after '$seen'" >&2
      return 1
    fi
    seen+=$next
  done
}

press() { printf '%b' "$1" >&3; }

# answers KEYS TEXT: the text comes, and then the prompt.
answers() {
  press "$1"
  await "$2"
  await '# '
}

leave() {
  press '\004'
  cat <&4 >/dev/null
  wait "$session"
  exec 3>&- 4<&-
}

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

  answers 'preci\t + 1;;\r' '- : int = 43'
  answers 'queue.len\t (queue__ne\t ());;\r' '- : int = 0'
  press 'print_\t'
  await 'print_endline'
  await '# print_'
  answers 'str\t "done";;\r' 'done- : unit = ()'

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
  sleep 0.2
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
if put t.ml '' && ZINC_DISPATCH=native zinc run t.ml 2>/dev/null; then
  ZINC_DISPATCH=native work
fi
