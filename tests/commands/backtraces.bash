# Sourced after common.bash. It copies the files of backtraces/, where each NAME.trace holds the
# reports of NAME.ml, each after a line with its arguments. Lines of the library are not compared.
cp "$ROOT"/tests/commands/backtraces/* .

# trace COMMAND...: prints the command's errors, and its status unless that is 2.
trace() {
  local status=0
  "$@" 2>errors >/dev/null || status=$?
  [[ $status == 2 ]] || echo "status $status"
  sed 's|\(std/[a-z_]*\.ml\):[0-9]*|\1|' errors
}

# matches NAME COMMAND...: the command runs NAME.ml, and gives NAME.trace.
matches() {
  local words
  grep '^run' "$1.trace" | while read -ra words; do
    echo "${words[*]}"
    trace "${@:2}" "${words[@]:1}"
  done | diff "$1.trace" - >&2 || ! echo "in ${*:2}" >&2
}
