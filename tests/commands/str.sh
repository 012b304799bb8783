#!/usr/bin/env bash
# Regular expressions: against a naive matcher, on long input, interrupted, and beside a user's own
# modules.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
here=$ROOT/tests/commands/str

prints agree zinc run "$here/property.ml" "${SEED-1}" "$(sized 1500 40000)"
prints 'done' zinc run "$here/long.ml" "$(sized 100000 2000000)"

# With back references a match can take very long.
# shellcheck disable=SC2016 # the program's shell expands it
put slow.ml 'sys.catch_break true;;
  let r = str.regexp "\\(.*\\)\\(.*\\)\\(.*\\)\\(.*\\)\\1\\2\\3\\4b";;
  try
    let _ = sys.system_command "(sleep 0.1; kill -INT $PPID) &" in
    print_int (str.search_forward r (make_string 5000 (char_of_int 97)) 0)
  with sys.Break -> print_string "stopped";;'
prints stopped zinc run slow.ml

put own/str_syntax.ml 'let compile = "mine";;'
put own/unix.ml 'let time = "also";;'
put own/main.ml 'print_string (str.join " " (str.split (str.regexp "i") str_syntax.compile));;
  print_string unix.time;;'
prints 'm nealso' zinc run own/main.ml
put other/str.ml 'let regexp = "mine";;'
put other/main.ml 'print_string str.regexp;;'
prints mine zinc run other/main.ml
