(* From the typed tree to the lambda language. The function receives the warnings about missing and
   unused cases. The phrases are taken out of the tree. *)

(* If the program is to be profiled, its arithmetic gets places too. The code is the same. *)
value implementation : (diagnostic.t -> unit) -> bool -> typed.implementation -> lambda.program;;
