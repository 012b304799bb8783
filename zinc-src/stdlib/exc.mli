(* The exceptions of general use, and raising. *)

(* The heap or the stack is exhausted. *)
exception Out_of_memory;;

(* A function was given arguments that make no sense. The library's functions put their own name
   in the string. *)
exception Invalid_argument of string;;

(* A function has no result for these arguments. *)
exception Failure of string;;

(* A search found nothing. *)
exception Not_found;;

(* For leaving a loop early. The library never raises it. *)
exception Exit;;

value raise : exn -> 'a = 1 "%Raise";;

(* Raise [Failure] and [Invalid_argument]. *)
value failwith : string -> 'a
and invalid_arg : string -> 'a;;
