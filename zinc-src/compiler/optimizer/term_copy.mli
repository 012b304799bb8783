(* Copying small functions. *)

(* [size limit f] is roughly the number of instructions of [f], unless that passes the limit. *)
value size : int -> lambda.func -> int option;;

(* [func fresh_id f] is [f] with new variables and labels. *)
value func : (unit -> int) -> lambda.func -> lambda.func;;

(* Replaces free variables, each by its partner, in a term of any size. *)
value rename : (lambda.variable * lambda.variable) list -> lambda.t -> lambda.t;;
