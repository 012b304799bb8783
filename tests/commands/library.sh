#!/usr/bin/env bash
# The parts of the library that need a process around them: options, exits, signals, full disks.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# program NAME TEXT
program() {
  put "$1.ml" "$2"
  zinc build "$1.ml" --bytecode -o "$1"
}

program options 'arg.parse
  ["-u", arg.Unit (fun () -> print_string "u "); "-i", arg.Int (printf.printf "%d ");
   "-s", arg.String (printf.printf "%s "); "-f", arg.Float (printf.printf "%.1f ")]
  (fun word -> if word = "bad" then raise (arg.Bad "no good") else printf.printf "<%s>" word);;'
prints 'u -3 -u 2.5 <a><>' zincrun options -u -i -3 -s -u -f 2.5 a ''
fails 2 'options: unknown option: "-x".' zincrun options -x
fails 2 'options: option "-i" needs an argument.' zincrun options -i
fails 2 'options: wrong argument "a"; option "-i" expects an integer.' zincrun options -i a
fails 2 'options: no good' zincrun options bad

# A file left open is flushed on every way out.
program ending 'output_string (open_out "left") "kept";;
  match sys.command_line.(1) with
  | "io" -> exit 3 | "sys" -> sys.exit 4 | "raise" -> failwith "why"
  | "printexc" -> printexc.f failwith "why" | _ -> exit 5;;'
ends() {
  rm -f left
  fails "$2" "$3" zincrun ending "$1"
  prints kept cat left
}
ends io 3 ''
ends sys 4 ''
ends raise 2 'Failure "why"'
ends printexc 2 'Uncaught exception: Failure "why"'

# So is the text that the standard formatters hold back, even from deep in a recursion.
program held 'format.printf "@[<v 1>a@ b"; format.eprintf "held";;
  let rec deep n f = if n = 0 then f () else hd [n] + deep (n - 1) f + list_length [f];;
  deep 100000 (fun () -> gc.minor ();
    match sys.command_line.(1) with "exit" -> exit 3 | "raise" -> failwith "why" | _ -> 0);;'
prints $'a\n b' zincrun held end 2>/dev/null
fails 3 held zincrun held exit
fails 2 'heldUncaught exception: Failure "why"' zincrun held raise
program redirected 'format.set_formatter_output_functions
  (fun _ _ _ -> gc.full_major (); print_string "write"; exit 9) (fun () -> print_string "flush");;
  if vect_length sys.command_line > 1 then format.print_string "x";;'
prints '' zincrun redirected
prints write zincrun redirected text

# An uncaught exception shows an argument of a recursive type in full.
# shown DECLARATIONS EXPRESSION: the report repeats the expression.
shown() {
  program shown "$1;; raise (${2//main./});;"
  fails 2 "Uncaught exception: ${2//main./shown.}" zincrun shown
}
shown 'type t = A | B of int * t;; exception E of t' 'main.E (B (2, B (3, A)))'
shown 'type t = N of r list and r = {k : char; t : t};; exception E of int * r * t' \
  "main.E (1, {k = 'a'; t = N [{k = 'b'; t = N []}]}, N [])"
shown "type 'a t = Z | S of 'a * 'a t;; exception E of bool t t * char t" \
  "main.E (S (S (true, Z), S (Z, Z)), S ('a', S ('b', Z)))"
shown "type 'a t = Z of 'a | S of ('a * 'a) t;; exception E of bool t" \
  'main.E (S (Z (true, false)))'
shown 'type t = A | X of exn * t;; exception E of t and F of bool * t' \
  'main.E (X (main.F (true, X (Exit, A)), X (Exit, A)))'
program cyclic 'type t = C of t;; exception E of t;; let rec c = C c;; raise (E c);;'
fails 2 '(C (C ...' zincrun cyclic

# A failed write is reported: by the call if there is one, and otherwise at the end.
program full 'let out = open_out "/dev/full";; output_string out "x";;
  if vect_length sys.command_line > 1 then
    try close_out out with sys.Sys_error message -> print_string message;;'
prints 'No space left on device' zincrun full close
if zincrun full 2>errors; then false; fi
grep -q 'No space left on device' errors

# A file that cannot be replaced whole stays as it was, with nothing beside it.
program replace 'value replace : string -> string -> int -> unit = 3 "replace_file";;
  replace sys.command_line.(1) (make_string 3000 (char_of_int 120)) 0o666;;'
put folder/file old
fails 2 'folder/file: File too large' bash -c 'ulimit -f 1; zincrun replace folder/file'
prints old cat folder/file
prints file ls -A folder
zincrun replace /dev/stdout >>folder/file
prints 3004 stat -c %s folder/file

# An interrupt ends a wait for input, and loses none of it.
program waiting 'sys.catch_break true;;
  try print_endline "ready"; print_string (read_line ())
  with sys.Break -> print_endline "break"; print_string (read_line ());;'
mkfifo to from
zincrun waiting <to >from &
exec 3>to 4<from
read -r line <&4
prints ready echo "$line"
printf 'first ' >&3
kill -INT $!
read -r line <&4
prints break echo "$line"
echo second >&3
prints 'first second' cat <&4
wait $!
