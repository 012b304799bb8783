(* Shorthands for raising. *)

let failwith message = raise (Failure message);;

let invalid_arg message = raise (Invalid_argument message);;
