(* Its small functions name a private cell, a literal and a private exception. *)

exception Private of int;;
let count = ref 0;;
let next () = incr count; !count;;
let count = ref 100;;
let name () = "counter";;
let fail n = raise (Private n);;
let is_private = function Private _ -> true | _ -> false;;
print_string "counter ";;
