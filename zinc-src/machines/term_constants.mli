(* What a program's literals and constructors mean, and which features it has used so far. *)

type t;;

(* Takes in the [type] and [exception] declarations among the phrases. *)
value declared_by : ast.phrase list -> t;;

(* Records a use of a feature; and gives the first use of each, in the order of the text. *)
value need : t -> term.feature -> location.t -> unit
and needs : t -> (term.feature * location.t) list;;

type meaning = Constant of term.constant | Constructor of term.label | Variable;;

(* Both record the feature that they meet, and refuse a type that no machine has. *)
value of_name : t -> ast.name -> meaning
and of_literal : t -> location.t -> ast.literal -> term.constant;;

value is_cons : ast.name -> bool
and spellings : t -> string list;;
