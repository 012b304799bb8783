(* The wording of the static rules that a clause can break, other than those on types and names that
   are missing. All of these raise [diagnostic.Error]. *)

(* The types that a sequence should have, and what it was given: for each item, how many components
   it has if it is a tuple. *)
type sequence = {wanted : rml_types.t list; given : int option list};;

value field_count : rml_env.t -> location.t -> rml_types.constructor -> sequence -> 'a;;

(* The noun is "argument" or "result". A conclusion's error also shows what set the number. *)
value call_count : rml_env.t -> location.t -> rml_mismatch.relation -> string -> sequence -> 'a
and conclusion_count : location.t -> string -> location.t * string -> string -> sequence -> 'a;;

(* [wrong_conclusion relation concluded] *)
value wrong_conclusion : rml_ast.name -> rml_ast.name -> 'a;;

value not_a_constructor : rml_ast.path -> 'a
and call_in_expression : rml_ast.path -> 'a
and constructor_called : rml_ast.path -> 'a
and not_a_relation : rml_env.t -> rml_ast.path -> rml_types.t -> 'a;;

(* These take the earlier place too. RML 1 refuses any name in scope, global ones included. *)
value repeated_in_pattern : rml_ast.name -> location.t -> 'a
and bound_again : rml_env.t -> rml_ast.name -> location.t option -> 'a;;

value constructor_bound : rml_ast.name -> 'a
and constructor_compared : rml_ast.name -> 'a;;
