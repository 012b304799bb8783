(* An RML interface that is implemented in ZINC. The .rml file takes the place of a .mli. *)

(* From the text of the .ml file to its code, with a relation for each promised function. *)
value front_end : pipeline.job -> rml_zinc_check.promise -> source.t -> lambda.program;;
