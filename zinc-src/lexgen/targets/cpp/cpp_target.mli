(* [write file spec plans output_name] is the C++ header for the specification [spec], which was
   read from [file], has passed [cpp_rules.vet], and has one plan for each rule. *)
value write : source.t -> mll.t -> lexer_plan.t list -> string -> string;;
