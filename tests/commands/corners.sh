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

# A line is OUTPUT ==> PROGRAM, where the program follows the prelude.
mapfile -t lines < <(cat "$corners/language.txt" "$corners/library.txt")
judge() { [[ ${2% } == "${1%% ==> *}" ]] || wrong "$1" "$2"; }

run_alone() {
  local line output
  for line in "$@"; do
    put main.ml "$prelude ${line#* ==> }"
    output=$(zinc run main.ml 2>errors </dev/null) || output+=" (status $?)"
    judge "$line" "$output"
  done
}

# Starting zinc takes longer than any of them. So each becomes a module of one program, and ends its
# output with a zero byte.
run_together() {
  local i=0 line modules=() outputs
  for line in "$@"; do
    modules+=("line$((++i))")
    line=${line//main__/line${i}__}
    printf '%s\n' "$prelude ${line#* ==> }" 'io__print_string "\000";;' >"line$i.ml"
  done
  zinc compile "${modules[@]/%/.ml}" 2>errors || ! grep -A 4 error: errors >&2
  zinc link "${modules[@]/%/.zo}" -o together
  ./together >output 2>errors </dev/null || wrong "the modules together" "status $?"
  mapfile -d '' outputs <output
  for ((i = 1; i <= $#; i++)); do judge "${!i}" "${outputs[i - 1]-(nothing)}"; done
}

if is_long; then run_alone "${lines[@]}"; else run_together "${lines[@]}"; fi

while IFS= read -r line; do
  put main.ml "$line"
  if output=$(zinc check main.ml 2>errors) || ! grep -q '^main.ml:1:[0-9]*: error: ' errors; then
    wrong "$line" "$output"
  fi
done <"$corners/refused.txt"
exit "$status"
