(* Integers, characters, strings, floats and the constructors of open sums. *)
let show f l = do_list (fun x -> print_int (f x); print_char ' ') l; print_string "\n";;

show (function 4611686018427387903 -> 1 | -4611686018427387904 -> 2 | 0 | 1 -> 3 | _ -> 0)
  [max_int; max_int - 1; min_int; min_int + 1; 0; 1; 2];;
show (function 'm' -> 1 | 'z'..'a' -> 2 | '\000'..'\127' -> 3 | '\128'..'\255' -> 4)
  ['m'; 'a'; 'z'; '{'; '\000'; '\255'];;
show (function "" -> 1 | "ab" -> 2 | "ac" | "bc" -> 3 | "ab\000" -> 4 | "\255b" -> 5 | _ -> 0)
  [""; "a"; "ab"; "ac"; "bc"; "bb"; "ab\000"; "abc"; "\255b"];;
show (function 0.0 -> 1 | 1e0 -> 2 | -1.5 -> 3 | _ -> 0) [-0.0; 1.0; -1.5; 1.5; 0.0 /. 0.0];;

exception E of int;;
let old = E 1;;
exception E of int and Pair of int * string;;
show (function E 1 -> 1 | E n -> n | Pair (n, "a") -> n | Pair p -> fst p + 1 | Exit -> 9 | _ -> 0)
  [old; E 1; E 2; Pair (3, "a"); Pair (3, "b"); Exit; Not_found];;

extensible type shape = Dot;;
extend shape with Line of int | Box of int * int;;
show (function Dot -> 1 | Box (w, h) -> w * h | _ -> 0) [Dot; Line 2; Box (2, 3)];;
