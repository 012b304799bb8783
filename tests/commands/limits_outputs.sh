#!/usr/bin/env bash
# Builds that are killed, meet a full disk or run side by side leave no half-written file.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

# The string makes each output large, so that writing it takes a while.
version() { put big.ml "let text = \"$(repeat 2000 "$(repeat 1000 x)")\" and version = $1;;"; }
put main.ml 'print_int (string_length big.text + big.version);;'
put lexer.mll "rule t = parse _ | eof { \"$(repeat 9000 x)\" }"
steps=('compile big.ml' 'compile main.ml' 'link big.zo main.zo -o linked' 'build main.ml -o built'
  'lex lexer.mll -o lexer.out')

# step N [COMMAND...]: runs that step, under the command.
step() {
  local words
  read -ra words <<<"${steps[$1]}"
  "${@:2}" zinc "${words[@]}"
}
build() { for n in "${!steps[@]}"; do step "$n"; done; }
state() { find . -type f -exec cksum {} + | sort; }
is_version() {
  prints $((2000000 + $1)) ./linked
  prints $((2000000 + $1)) ./built
}

version 1
build
is_version 1
before=$(state)

# A full disk: no room at all, then room for a part.
with_room() { (ulimit -f "$1" && exec "${@:2}"); }
for n in "${!steps[@]}"; do fails 1 'error: cannot write' step "$n" with_room 0; done
for n in 0 2 3 4; do fails 1 'error: cannot write' step "$n" with_room 4; done
fails 1 'No space left on device' zinc build main.ml -o /dev/full
fails 1 'No space left on device' zinc lex lexer.mll -o /dev/full
fails 1 'No space left on device' bash -c 'zinc check big.ml >/dev/full'
prints "$before" state

# Killed at any moment. The outputs are the same each time, so every file must stay as it is; a
# temporary one may be left, if it is whole.
for n in 0 2 3; do
  for delay in 0.00{2,4,6,8} 0.0{10,13,16,20,25,30,40,60}; do
    step "$n" timeout --foreground -s KILL "$delay" || [[ $? == 137 || $? == 124 ]]
  done
done
for leftover in .zinc-*; do
  if [[ -e $leftover ]]; then
    [[ $before == *"$(cksum <"$leftover") "* ]]
    rm "$leftover"
  fi
done
prints "$before" state

# Killed between its two files, a compile leaves an interface and an object of different versions.
cp big.zo old.zo
version 2
echo 'let more = 0;;' >>big.ml
step 0
mv old.zo big.zo
step 1
fails 1 big step 2
build
is_version 2

# Side by side.
for round in 3 4 5; do
  version "$round"
  build &
  other=$!
  build
  wait "$other"
  is_version "$round"
done
prints '' find . -name '.zinc-*'
