#!/usr/bin/env bash
# A closed pipe ends a program or a tool quietly, and a full disk is an error.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put endless.ml 'while true do print_string "y\n" done;;'
put stubborn.ml 'while true do try print_string "y\n" with _ -> () done;;'
put short.ml 'print_string "x";;'
put exits.ml 'print_string "x"; exit 0;;'
put formats.ml 'format.print_string "x";;'
put file.ml 'let out = open_out "/dev/full" in output_string out "x";;'
put a.ml 'let a = 1;;'
put one.ml 1
put words.mll 'rule token = parse _ | eof { 0 }'
zinc build short.ml

programs=("zinc run endless.ml" "zinc run short.ml" "zinc run exits.ml" "zinc run formats.ml"
  ./short "zincrun short" "zinclex words.mll")
tools=("zinc --help" "zinc --version" "zinc run --help" "zinc check a.ml" "zinc dump a.ml"
  "zinc dump zinc" "zinc repl a.ml" "zinc machine zam one.ml"
  "zinc lex words.mll --dot" "zinc lex words.mll --stats")
ln -s "$(command -v zinc)" zinc

# Descriptor 4 is a pipe that no one reads.
mkfifo pipe
exec 3<>pipe
exec 4>pipe 3<&-

into_closed_pipe() { "$@" >&4; }
onto_full_disk() { "$@" >/dev/full; }

# says_only STATUS TEXT COMMAND...
says_only() {
  fails "$@"
  prints "$2" cat <("${@:3}" 2>&1 || true)
}

# shellcheck disable=SC2086 # each command is several words
for signal in default ignore block; do
  for command in "${programs[@]}" "${tools[@]}" "zinc run stubborn.ml"; do
    says_only 141 "" into_closed_pipe env --$signal-signal=PIPE $command
  done
done
prints y head -n 1 <(zinc run endless.ml || true)

# shellcheck disable=SC2086
{
  for command in "${programs[@]}"; do
    fails 2 "No space left on device" onto_full_disk $command
  done
  for command in "${tools[@]}"; do
    says_only 1 "error: cannot write standard output: No space left on device" \
      onto_full_disk $command
  done
}
for flag in --help --version; do fails 1 "No space left on device" onto_full_disk zincrun $flag; done
fails 2 "No space left on device" zinc run file.ml
fails 1 "cannot write /dev/full: No space left on device" zinc build short.ml -o /dev/full
