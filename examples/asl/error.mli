(* All that can go wrong in a phrase. Each pass raises an error where it finds it, and this module
   has the words. *)

type problem =
    Stray_character
  | Number_too_large
  | Expected of string list  (* the tokens that the parser would have taken, by their names *)
  | Unbound of string
  | Not_a_function
  | Mismatch of types.t * types.t  (* the type that was found, and the one that was needed *)
  | Circular of types.t * types.t  (* the same *)
  | Zero_divisor
  | Too_deep
  | No_memory;;

exception Error of syntax.place * problem;;

value fail : syntax.place -> problem -> 'a;;

value words : problem -> string;;
