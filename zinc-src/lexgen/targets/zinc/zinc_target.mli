(* [write file spec plans output_name] is the ZINC module for the specification [spec], which was
   read from [file] and has one plan for each rule. It is in the seed's subset if the user's code
   is. *)
value write : source.t -> mll.t -> lexer_plan.t list -> string -> string;;
