# Sourced by the scenarios. A failed command or expectation ends the scenario, naming its line.
set -Eeuo pipefail
report() { echo "$0:${BASH_LINENO[-2]}: failed" >&2; }
trap report ERR
export NO_COLOR=1
# Descriptors of a Make or Ninja that started the tests mean nothing here.
unset MAKEFLAGS

# Whether this is a run of `build/tests/run --long`.
is_long() { [[ -n ${LONG-} ]]; }

# sized QUICK LONG: prints the one that this run asks for.
sized() { if is_long; then echo "$2"; else echo "$1"; fi; }

# The build says so, and not zincrun: native code that is broken must not excuse its own tests.
has_native() { [[ ! -s $ROOT/build/obj/native.o.absent ]]; }

# Those that run a program when the user names none.
engines=(threaded)
if has_native; then engines+=(native); fi

# Prints all the engines that zincrun lists, but for those that cannot run here.
engines_here() {
  local names
  names=$(zincrun --help | sed -n 's/^Strategies.*: //p' | tr -d ,)
  [[ $(uname -m) == x86_64 ]] || names=$(sed -E 's/ (subroutine|copy)\b//g' <<<"$names")
  has_native || names=${names% native}
  echo "$names"
}

# put FILE TEXT
put() {
  [[ $1 != */* ]] || mkdir -p "${1%/*}"
  printf '%s\n' "$2" >"$1"
}

# put_script FILE COMMANDS
put_script() {
  put "$1" "#!/bin/bash"$'\n'"$2"
  chmod +x "$1"
}

# quietly COMMAND...: its warnings and errors are shown only if it fails.
quietly() { "$@" 2>messages || ! cat messages >&2; }

# interrupted COUNT COMMAND...: the command makes the files ready1 to readyCOUNT in turn, and gets
# SIGINT after each. Prints its output and its errors.
interrupted() {
  local number
  rm -f ready?
  "${@:2}" <&0 2>&1 &
  for ((number = 1; number <= $1; number++)); do
    until [[ -e ready$number ]]; do
      kill -0 $! || return
      sleep 0.01
    done
    sleep 0.03
    kill -INT $!
  done
  wait $!
}

# prints TEXT COMMAND...: the command succeeds, and that is all of its output.
prints() {
  local actual
  actual=$("${@:2}")
  [[ $actual == "$1" ]] || ! echo "expected '$1', got '$actual'" >&2
}

# says TEXT COMMAND...: the command succeeds, and its output holds the text.
says() {
  local actual
  actual=$("${@:2}" 2>&1)
  [[ $actual == *"$1"* ]] || ! echo "expected '$1' in '$actual'" >&2
}

# fails STATUS TEXT COMMAND...: the command ends with that status, and its errors hold the text.
fails() {
  local errors status=0
  errors=$("${@:3}" 2>&1 >/dev/null) || status=$?
  [[ $status == "$1" && $errors == *"$2"* ]] ||
    ! echo "expected status $1 and '$2', got $status and '$errors'" >&2
}

# holds FILE TEXT
holds() {
  grep -qF -- "$2" "$1" || ! echo "expected '$2' in $1" >&2
}

# overwrite FILE OFFSET TEXT
overwrite() {
  printf '%s' "$3" | dd of="$1" bs=1 seek="$2" conv=notrunc status=none
}
