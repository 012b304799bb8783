#!/usr/bin/env bash
# A program that expands many functions keeps its native code in a file in memory.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
unset ZINC_DISPATCH

has_native || exit 0

# Each function of a family is expanded in a batch of its own, and corrects a call in older code.
family() {
  for i in $(seq 1000); do
    echo "let rec $1$i n = if n = 0 then $2 else 1 + $1$i (n - 1);;"
  done
  echo "let $1 n = $(seq -s ' + ' -f "$1%g n" 1000);;"
}
{
  family a 1 && family b 2 && family c 3
  cat <<'END'
let show n = print_int n; print_newline ();;
show (a 1);;
match sys.command_line.(1) with
  "maps" ->
    let maps = open_in "/proc/self/maps" in
    (try while true do print_endline (input_line maps) done with End_of_file -> ())
| "fork" ->
    let (wake, waker) = unix.pipe () in
    if unix.fork () = 0 then begin
      let _ = unix.read wake (create_string 1) 0 1 in
      show (c 1); show (b 1)
    end else begin
      show (b 1);
      let _ = unix.write waker "." 0 1 in
      let _ = unix.wait () in
      show (b 1); show (c 1)
    end
| "reuse" ->
    sys.close 255;
    let rec reopen () =
      if sys.open "own" [sys.O_WRONLY; sys.O_CREAT] 0o600 <> 255 then reopen () in
    reopen ();
    show (b 1)
| _ -> show (b 1);;
END
} >many.ml
zinc build many.ml

./many maps >mappings
prints r-xp sort -u <(grep memfd: mappings | cut -d " " -f 2)
prints $'2000\n3000' ./many plain

# Neither process sees what the other expands.
prints $'2000\n3000\n4000\n3000\n3000\n4000' ./many fork

# A file of the program's is not mistaken for it.
prints $'2000\n3000' ./many reuse
prints 0 stat -c %s own

# Where the file cannot be had, or cannot grow, protections are changed instead.
limited() { (ulimit "$1" "$2" && ./many plain) | cat; }
prints $'2000\n3000' limited -f 1
prints $'2000\n3000' limited -f 200
prints $'2000\n3000' limited -n 20
