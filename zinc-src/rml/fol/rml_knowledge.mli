(* What is known at one point of a clause, and what follows from it for a later clause. *)

type t;;

value nothing : t;;

(* Steps that may act are counted, in the order in which they run. What such a step showed is
   [Unless_acted]: it would show the same again only if it did not act this time. *)
type trust = Certain | Unless_acted of int;;

value succeeded : t -> trust -> rml_fol.step -> t
and failed : t -> trust -> rml_fol.step -> t;;

(* The tests that are not known to pass. *)
value undecided : t -> rml_fol.test list -> rml_fol.test list;;

(* An inquiry that is [trusting] also uses what is [Unless_acted], and widens [relied_on] to hold
   the counts of those steps. It takes one unit of [fuel] for each step that it looks at. *)
type inquiry = {trusting : bool; mutable relied_on : (int * int) option; mutable fuel : int};;

type prospect =
    Hopeless                            (* it would fail, and nobody could tell that it had run *)
  | Past of int;;                       (* if its head matches, so many steps would succeed *)

value prospect : inquiry -> t -> rml_fol.clause -> prospect;;

(* Whether the tests could all pass. *)
value allows : t -> rml_fol.test list -> bool;;
