(* Matching, by the automaton that serves ML (chapter 7 of the thesis). *)

(* It serves one module. *)
type t;;

value new : string -> rml_ast.dialect -> t;;

(* Gives fresh variables, and places. *)
value context : t -> lower_context.t;;

(* For each field of a test's shape, the test on it. *)
value fields : rml_fol.test -> rml_fol.test option list;;

(* Which of these arms can be the first to match, and whether one always does. It is [None] if their
   automaton would be too large. *)
value survey : t -> rml_fol.test list list -> (bool vect * bool) option;;

(* An arm's code is made knowing some parts of the subjects, and the variables that hold them. *)
type arm = {tests : rml_fol.test list; code : (rml_fol.datum * lambda.variable) list -> lambda.t};;

(* The data that the arms test, each once. *)
value subjects : rml_fol.test list list -> rml_fol.datum list;;

(* [compile matcher variables arms default], where the variables hold the [subjects]. *)
value compile : t -> lambda.variable list -> arm list -> lambda.t -> lambda.t;;
