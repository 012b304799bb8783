(* The kinds of source file that zinc knows. Its search for modules, its commands, their help and
   the toplevel all go by this table. The argument holds the RML modules of one command. *)

value kinds : rml_modules.t -> source_kind.t list;;
