(* All that a target needs to write a rule. *)

type settings = {
  max_states : int;
  splits_as_ocamllex : bool  (* a lexeme that the captures could divide in several ways *)
};;

type t = {
  settings : settings;
  rule : mll.rule;
  machine : automaton.t;  (* minimal *)
  captured : captures.capture list vect;  (* for each clause *)
  cuts : captures.bound option vect  (* for each clause, as in [captures.t] *)
};;

value defaults : settings;;

(* [of_rule warn settings rule] raises [diagnostic.Error] if the rule is beyond the limits. *)
value of_rule : (diagnostic.t -> unit) -> settings -> mll.rule -> t;;

(* All that a clause matches, its trailing context included. *)
value all_of : mll.clause -> regexp.t;;
