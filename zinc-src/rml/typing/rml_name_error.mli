(* The errors for names that are not in scope. *)

(* What the place of a name calls for. *)
type sort = Type | Constructor | Relation | Value;;

(* The clause around a name, and its variables that are in scope there. *)
type surroundings = {premises : rml_ast.goal list; locals : string list};;

value outside_clauses : surroundings;;

value unknown_module : rml_env.t -> rml_ast.name -> 'a;;

(* [not_in_module env space module_name sort name] *)
value not_in_module : rml_env.t -> rml_env.space -> string -> sort -> rml_ast.name -> 'a;;

value unbound : rml_env.t -> surroundings -> sort -> rml_ast.name -> 'a;;

(* For the [x] of RML 2's [x = e]. *)
value unbound_in_comparison : rml_env.t -> surroundings -> rml_ast.name -> 'a;;

(* [in_other_dialect env what] is the advice for something that only the other dialect has. *)
value in_other_dialect : rml_env.t -> string -> string;;
