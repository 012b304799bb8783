(* Cases of every kind in one parser, and what each kind of failure leaves in the stream. *)
let rec rest = function [< 'c; s >] -> string_of_char c ^ rest s | [< >] -> "";;
let digit = function [< '`0`..`9` as c >] -> int_of_char c - 48;;
let item = function
    [< '`a`; digit n >] -> "a" ^ string_of_int n
  | [< '`b` | `c` as c >] -> string_of_char c
  | [< digit 0 >] -> "zero"
  | [< '`d`; '`e` >] -> "de"
  | [< digit n; (fun s -> n + digit s) sum >] -> string_of_int sum
  | [< '`!` >] -> raise Parse_failure
  | [< '`?` >] -> "?";;
let test text =
  let s = stream_of_string text in
  let answer = try item s with Parse_failure -> "failure" | Parse_error -> "error" in
  print_endline (text ^ ": " ^ answer ^ " [" ^ rest s ^ "]");;
do_list test ["a1x"; "ax"; "c"; "0x"; "1de"; "dx"; "123"; "12x"; "!?"; "x"; ""];;

let bump = function [< '(ref n) >] -> n <- n + 1;;
let r = ref 1 in bump [< 'r >]; print_int !r; print_newline ();;
