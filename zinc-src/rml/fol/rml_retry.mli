(* Where to go when a step fails: past the clauses that are bound to fail too, and past the steps
   that are bound to succeed again. *)

(* If its head passes these tests, a clause is entered after so many steps, in that state. *)
type entry = {wanted : rml_fol.test list; clause : int; passed : int; state : int};;

(* The first entry that applies is taken. If none does, and the relation does not simply fail, the
   clauses from [resume] on are tried in the ordinary way. *)
type route = {entries : entry list; resume : int option};;

(* The two routes differ if some step from the first count to the second may have acted. *)
type t = Always of route | Unless_noisy of int * int * route * route;;

type relation;;

value prepare : rml_ast.dialect -> rml_fol.clause vect -> relation;;

(* [planner relation i known] is for a failure in clause [i]. Apply it to two arguments once. *)
value planner : relation -> int -> rml_knowledge.t -> t;;

value same : t -> t -> bool;;
