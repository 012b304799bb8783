(* A checked module as text, for [zinc dump --ir typed]: the interface, the private types, and the
   definitions in the order of their dependencies. A local is followed by its number. *)

value implementation : rml_typed.t -> string;;
