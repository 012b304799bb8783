(* How the symbols of a rule can begin with one given terminal. *)

type t;;

value compute : lr_items.t -> shortest.t -> int -> t;;

value terminal : t -> int;;

(* If what follows the dot of an item can begin with the terminal: the cost of showing how, and the
   item of the same rule whose dot is before the symbol that does. What it passes is nullable. *)
value begins : t -> int -> (int * int) option;;

(* For a nonterminal that can begin with the terminal, such an item of one of its rules. *)
value within : t -> int -> int;;
