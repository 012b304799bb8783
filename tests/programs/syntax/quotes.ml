(* A quote is a character, a type variable or a stream's element, by its place alone. *)
let show l = do_list (fun n -> print_int n; print_char ' ') l; print_newline ();;
let codes l = show (map int_of_char l);;

codes ['a'; ' '; '"'; '`'; '\''; '\"'; '\\'; '\n'; '\065'; '('; '*'];;
let kind = function 'z'..'a' -> 1 | `0`..'9' -> 2 | '\'' -> 3 | _ -> 0;;
show (map kind ['q'; '7'; `'`; '!']);;

type 'a' box = Box of 'a';;
let unbox (Box x : 'b' box) = (x : 'b');;
show [unbox (Box 4)];;

let rec elements = function [< 'x; elements rest >] -> x :: rest | [< >] -> [];;
let x' = 1 and a' = 2;;
show (elements [< 'x'; 'a' >]);;
codes (elements [< ''x'; ' 'a'; '`b`; '''' >]);;
let rec letters = function
    [< '`a`..`m`; letters n >] -> n + 1
  | [< ''n'..'z'; letters n >] -> n + 10
  | [< >] -> 0;;
show [letters (stream_of_string "abz!")];;

(* Caml Light reads a string here: '"' *) show [0];; (* " *)
show [5];;
(* Nothing could close such a string here, so it is a character: '"' *)
show [6];;
