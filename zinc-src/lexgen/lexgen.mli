(* The lexer generator, as other programs call it. All raise [diagnostic.Error]. *)

(* [plan warn settings target file] reads a specification and plans each of its rules. It warns
   only about the notation, and about a loop at the end of the input. *)
value plan :
  (diagnostic.t -> unit) -> lexer_plan.settings -> lexer_targets.t -> source.t ->
  mll.t * lexer_plan.t list;;

(* [generate target warn file output_name] is the text of a lexer, within the default limits and
   with the warnings of [lexer_advice] too. Its line directives call it [output_name]. *)
value generate : lexer_targets.t -> (diagnostic.t -> unit) -> source.t -> string -> string
and to_zinc : (diagnostic.t -> unit) -> source.t -> string -> string;;
