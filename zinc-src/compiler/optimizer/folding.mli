(* Constant folding. *)

(* A term that does what the primitive does to these operands, which are simplified already. *)
value primitive : known.t -> lambda.primitive -> lambda.t list -> lambda.t;;
