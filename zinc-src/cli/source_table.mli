(* The kinds of source file that zinc knows. Its search for modules, its commands, their help and
   the toplevel all go by this table. *)

value kinds : source_kind.t list;;
