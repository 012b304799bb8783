(* Copying small functions. *)

(* [size limit f] is roughly the number of instructions of [f], unless that passes the limit. *)
value size : int -> lambda.func -> int option;;

(* [func fresh_id at f] is [f] with new variables and labels. A call that has no place gets [at]. *)
value func : (unit -> int) -> location.t option -> lambda.func -> lambda.func;;

(* For other modules, which cannot refer to this one's source. *)
value without_places : lambda.func -> lambda.func;;
