(* [write file spec plans output_name] is the OCaml module for the specification [spec], which was
   read from [file] and has one plan for each rule. It needs OCaml 4.08 or later. *)
value write : source.t -> mll.t -> lexer_plan.t list -> string -> string;;
