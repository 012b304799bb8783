(* Unifying the type that was found with the one expected, and the error if they disagree. *)

(* A relation, as a call or a clause names it. *)
type relation =
  {shown : string;
   relation_type : rml_types.t;
   is_being_defined : bool;
   annotated_at : location.t option};;

(* Why a type is expected. Positions count from 0. *)
type reason =
    Unexplained
  | Argument of relation * int
  | Result of relation * int
  | Input of relation * int
  | Output of relation * int
  | Field of rml_types.constructor * int
  | Item of reason                      (* after the first, in a list expected for that reason *)
  | Compared of rml_ast.name
  | Matched of location.t;;

(* [check env reason at subject found expected]. The subject is "pattern" or "expression". *)
value check : rml_env.t -> reason -> location.t -> string -> rml_types.t -> rml_types.t -> unit;;

(* For the variable of RML 2's [x = e]. *)
value check_equality : rml_env.t -> rml_ast.name -> rml_types.t -> unit;;

(* Says why the part of a type that [rml_unifier.No_equality] gives has none. *)
value explain_inequality : rml_env.t -> rml_types.t -> diagnostic.t -> diagnostic.t;;
