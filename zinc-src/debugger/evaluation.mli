(* Expressions that are typed at a stop. Errors raise [diagnostic.Error]. *)

(* Where an expression is to be evaluated. *)
type place =
  {around : debug_info.surroundings; locals : debug_info.local list list; in_rml1 : bool};;

value at_site : debug_info.site -> place
and outside_frames : debug_info.surroundings -> place;;

type t;;

(* The expression lies at the end of its source. It must have the type, if one is given. *)
value compile : debug_info.t -> place -> types.t option -> location.t -> t;;

value type_of : t -> types.t;;

(* Loads its code into this run, unless it is there. The result takes a frame's [variables], and is
   to be called as the user's code is. *)
value prepare : debuggee.t -> t -> obj.obj -> obj.obj;;

value is_loaded : debuggee.t -> t -> bool;;

(* The only phrase from there on, read with the operators of that module. *)
value parse : debug_info.t -> debug_info.surroundings -> location.t -> ast.phrase;;

(* The globals that some code reads, and that code with the function applied to each. *)
value globals_in : lambda.program -> lambda.global list
and rename_globals : (lambda.global -> lambda.global) -> lambda.program -> lambda.program;;
