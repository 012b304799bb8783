(* From the typed tree to the lambda language. The function receives the warnings about missing and
   unused cases. The phrases are taken out of the tree. *)

value implementation : (diagnostic.t -> unit) -> typed.implementation -> lambda.program;;
