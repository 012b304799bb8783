#!/usr/bin/env bash
# Corners of the language and the library, one program to a line, model-written from the manuals.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
corners=$ROOT/tests/commands/corners
prelude=$(<"$corners/prelude.ml")
status=0

wrong() {
  printf '%s\n  gave: %s\n%s\n' "$1" "$2" "$(<errors)" >&2
  status=1
}

# OUTPUT ==> PROGRAM, where the program follows the prelude.
while IFS= read -r line; do
  put main.ml "$prelude ${line#* ==> }"
  output=$(zinc run main.ml 2>errors </dev/null) || output+=" (status $?)"
  [[ ${output% } == "${line%% ==> *}" ]] || wrong "$line" "$output"
done < <(cat "$corners/language.txt" "$corners/library.txt")

while IFS= read -r line; do
  put main.ml "$line"
  if output=$(zinc check main.ml 2>errors) || ! grep -q '^main.ml:1:[0-9]*: error: ' errors; then
    wrong "$line" "$output"
  fi
done <"$corners/refused.txt"
exit "$status"
