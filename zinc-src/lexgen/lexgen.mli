(* The lexer generator, as other programs call it. All raise [diagnostic.Error]. *)

(* [plan warn max_states target file] reads a specification and plans each of its rules. *)
value plan :
  (diagnostic.t -> unit) -> int -> lexer_targets.t -> source.t -> mll.t * lexer_plan.t list;;

(* [generate target warn file output_name] is the text of a lexer, within the default limits. Its
   line directives call it [output_name]. *)
value generate : lexer_targets.t -> (diagnostic.t -> unit) -> source.t -> string -> string
and to_zinc : (diagnostic.t -> unit) -> source.t -> string -> string;;
