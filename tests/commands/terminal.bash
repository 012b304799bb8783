# Sourced by the scenarios that type at the toplevel, on a pseudo-terminal from `script`.
export HOME=$PWD TERM=xterm LC_ALL=C.UTF-8 SHELL=/bin/sh
unset ZINC_HISTORY EDITRC
mkfifo keys screen

# With job control on, a command in the background does not ignore SIGINT.
set -m

# The end of the banner, and the prompt. The debugger has others.
banner='Ctrl-D.' prompt='# '

# begin [COMMAND]: one that starts the toplevel.
# shellcheck disable=SC2120
begin() {
  script -qec "stty cols 200 rows 50; ${1-exec zinc}" /dev/null <keys >screen &
  session=$!
  exec 3>keys 4<screen
  await "$banner"
  await "$prompt"
}
trap 'kill "$session" 2>/dev/null || true' EXIT

# Reads the screen up to that text, and leaves what it read in `seen`.
await() {
  local next
  seen=''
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
  await "$prompt"
}

# completes KEYS TEXT: Tab adds the text. With keys right behind it, it would count as pasted.
completes() {
  press "$1"
  await "$1"
  press '\t'
  await "$2"
}

leave() {
  press '\004'
  finish
}

finish() {
  cat <&4 >/dev/null
  wait "$session"
  exec 3>&- 4<&-
}
