#!/usr/bin/env bash
# The debugger on a pseudo-terminal: editing, history, completion, Ctrl-C and the program's input.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/terminal.bash
source "$ROOT/tests/commands/terminal.bash"
banner='lists the commands.' prompt='(zinc) '

put game.ml 'let rec spin n = if n = 9 then (print_int 555; flush std_out); spin (n + 1);;
let ask question =
  print_endline question;
  let answer = (print_int (4 * 111); read_line ()) in
  answer ^ "!";;
print_endline (ask "Name?");;
sys.catch_break true;;
try spin 0 with sys.Break -> ();;'

# Waits for the editor to give the terminal back, so that the program gets whole lines.
await_line_mode() { until [[ $(stty -a -F "$(<terminal)") == *' icanon'* ]]; do sleep 0.01; done; }

work() {
  begin 'tty >terminal; exec zinc debug game.ml'
  completes brea k
  completes ' gam' e.
  completes m l
  answers ':3\r' 'Breakpoint 1 set in game.ask at game.ml:3.'
  answers 'rum\x7fn\r' 'print_endline question;'
  completes 'print quest' ion
  answers '\r' '- : string = "Name?"'
  answers '\033[A ^ "?"\r' '- : string = "Name??"'

  # An empty line repeats `next`. Ctrl-C stops a read, which then goes on.
  answers 'next\r' 'read_line ()) in'
  press '\r'
  await 444
  answers '\003' 'game.ask at game.ml:4'
  press 'finish\r'
  await_line_mode
  answers 'Ada\r' '- : string = "Ada!"'

  # It stops a loop, though the program wants it as an exception; and a `print`, and a condition.
  press 'continue\r'
  await 555
  answers '\003' 'game.spin at game.ml:1'
  answers 'print n >= 9\r' '- : bool = true'
  press 'print print_int (6 * 111); print_newline (); spin 10\r'
  await 666
  answers '\003' 'Interrupted.'
  answers 'break spin if print_int (7 * 111); print_newline (); spin 10\r' 'Breakpoint 2 set'
  press 'continue\r'
  await 777
  answers '\003' 'Interrupted.'

  # At the prompt it drops the line.
  press 'quit'
  await quit
  answers '\003' ''
  answers 'run\r' 'Breakpoint 1, game.ask'
  leave
}

for engine in "${engines[@]}"; do ZINC_DISPATCH=$engine work; done
