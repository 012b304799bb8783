#!/usr/bin/env bash
# What reaches the toplevel from a terminal: pastes, encodings, special keys and recalled phrases.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/terminal.bash
source "$ROOT/tests/commands/terminal.bash"

bracket=$'\033[?2004h' unbracket=$'\033[?2004l'
pasted() { printf '\033[200~%s\033[201~' "$1"; }

# Pastes.
begin
await "$bracket"
answers 'let precious = 42;;\r' 'precious : int = 42'
answers "$(pasted 'let f preci\t= "a\tb\033[D" in f 0;;')\r" '- : string = "a\tb\027[D"'
answers "$(pasted 'let g preci\t') = preci in g 7;;\r" '- : int = 7'
press "$(pasted 'let a =\r\t1;;\rlet b = "x\r\n\ty\r\r";;\na +')"
await 'a : int = 1'
await 'b : string = "x\n\ty\n\n"'
answers ' 10;;\r' '- : int = 11'
answers "$(pasted "0$(printf '\\r\\t+ 1%.0s' {1..100});;\\r")" '- : int = 100'
# Without brackets, a tab is told by what waits behind it. A phrase holds the input back.
mkfifo gate
press 'print_int (8 * 111); flush std_out; input_line (open_in "gate");;\r'
await 888
press 'let h preci\t=\r\tpreci;;\rh\t5;;\r'
await 'h'
await '5;;'
echo >gate
await '- : int = 5'
await '# '
# A phrase reads the terminal, not the paste, and brackets are off by then.
await "$bracket"
press "$(pasted 'print_int (7 * 111); read_line ();;\r3 * 111;;\r')"
await 777
[[ $seen == *"$unbracket"* && ${seen##*"$unbracket"} != *"$bracket"* ]]
press 'typed\r'
await '- : string = "typed"'
await '- : int = 333'
# An interrupt drops the rest.
endless='print_int (6 * 111); flush std_out; while true do () done;;'
press "$(pasted "$endless\\rlet precious = 0;;\\r")"
await 666
answers '\003' 'Interrupted.'
answers 'precious;;\r' '- : int = 42'

# A typed tab completes only code. tabs BEFORE AFTER REPLY
tabs() {
  press "$1"
  await "${1##*\\r}"
  press '\t'
  read -r -N 1 -t 20 -u 4 # Any output shows that the key was taken alone.
  answers "$2" "$3"
}
tabs '"preci' '";;\r' '= "preci\t"'
tabs '"\\"\rpreci' '";;\r' '= "\"\npreci\t"'
tabs "int_of_char '" "';;\\r" '- : int = 9'
tabs 'int_of_char `' '`;;\r' '- : int = 9'
tabs '(* (* *)\rpreci' '*) 1;;\r' '- : int = 1'
completes "'\"', \"(*\", (* \" *) \" *) preci" ous
answers ';;\r' ', 42'

# Keys.
for left in '[1;5D' '[1;3D' '\033[D' Od '[5D' b; do
  answers "10 + 20\\033${left}1\\005;;\\r" '- : int = 130'
done
for right in '[1;5C' '[1;3C' Oc; do answers "10 + 20;;\\001\\033${right}1\\r" '- : int = 121'; done
for ends in '[H [F' 'OH OF' '[1~ [4~' '[7~ [8~' '[1;5H [1;5F'; do
  answers "2\\033${ends% *}1\\033${ends#* }3;;\\r" '- : int = 123'
done
answers '192;;\001\033[C\033[3~\r' '- : int = 12'
for unknown in '[5~' '[15;2~' OP '[Z' '[[A' '[3$' '[99;99x' '[?1;2c' '[<0;3;4M' '[201~' z \
  ']11;rgb:0/0/0\a'; do
  answers "4\\033${unknown}5;;\\r" '- : int = 45'
done
leave

# The history, from a file of an earlier release too.
printf '%s\n' '"a\\n";;' 'let unfinished = "' '70 + 7;;' >.zinc_history
begin
answers '\033[A\033[A\033[A\r' '- : string = "a\\n"'
answers '\033[A\033[A\r' '- : int = 77'
answers 'let x = "a\r\rb" in\r  x ^ x;;\r' '"a\n\nba\n\nb"'
answers '\033[A\r' '"a\n\nba\n\nb"'
long=$(printf '\\r+ 1000000 - 999999%.0s' {1..80})
answers "$(pasted "0$long;;\\r")" '- : int = 80'
press '#quit;;\r'
finish
begin
answers '\033[A\033[A\r' '- : int = 80'
answers '\033[A\033[A\033[A\033[A\r' '"a\n\nba\n\nb"'
leave

# Encodings.
for locale in '-u LC_ALL -u LC_CTYPE -u LANG' LC_ALL=C LC_ALL=xx_XX.UTF-8 LC_ALL=C.UTF-8; do
  begin "exec env $locale zinc"
  answers 'string_length "é€😀λ\x7f";;\r' '- : int = 9'
  answers '\033[A\r' '- : int = 9'
  answers 'map (fun i -> int_of_char "\xe9a\xff".[i]) [0; 1; 2];;\r' '= [233; 97; 255]'
  leave
done

# Settings that reset libedit's keys leave ours, and may bind a sequence.
put .editrc $'bind -e\nbind "\\e[5~" ed-move-to-beg'
begin
completes print_newl ine
answers '\x152\033[5~1\005 + 3\033[1;5D1\005;;\r' '- : int = 25'
leave
put .editrc 'bind -v'
begin
answers "$(pasted '"a\tb')\\033[15~\";;\\r" '= "a\tb"'
leave
rm .editrc

# The modes are those that were found: while a phrase runs, and after any ending.
odd='stty -echoe -ixon -icrnl; stty -g >found'
begin "$odd; zinc; stty -g >left"
answers 'sys.system_command "stty -g >running";;\r' '- : int = 0'
leave
cmp found running
cmp found left
begin "$odd; sh -c 'echo \$\$ >pid; exec zinc'; stty -g >left"
await "$bracket"
kill -TERM "$(<pid)"
await "$unbracket"
finish
cmp found left
