(* The variables of a clause, as the check moves through it. *)

type local =
  {variable : rml_typed.variable;
   local_type : rml_types.t;
   bound_at : location.t;
   mutable is_used : bool};;

(* One serves for all the clauses of a module. *)
type t;;

value new : rml_env.t -> t
and env : t -> rml_env.t
and unifier : t -> rml_unifier.t;;

(* Starts a clause that has these premises, or a [val], with no variable in scope. *)
value enter : t -> rml_ast.goal list -> unit;;

(* Starts a pattern or a sequence of them, in which no variable may occur twice. *)
value start_patterns : t -> unit;;

(* Refuses a name that the dialect does not allow to be hidden. *)
value bind : t -> rml_ast.name -> rml_types.t -> rml_typed.variable;;

(* What the function binds is out of scope after it. *)
value apart : t -> (unit -> 'a) -> 'a;;

(* A variable may be local or global. *)
type variable = Local of local | Global of rml_env.binding;;

type meaning =
    Variable of variable
  | Constructor of rml_types.constructor * rml_types.variable vect;;

(* One use of a variable, and its type there. *)
value use : t -> variable -> rml_typed.expr * rml_types.t;;

value find : t -> string -> meaning option
and resolve : t -> rml_name_error.sort -> rml_ast.path -> meaning;;

value surroundings : t -> rml_name_error.surroundings;;

(* The variables so far that begin with a capital and were never used, in the order of the check. *)
value unused_capitals : t -> local list;;
