(* Matching: the warnings of a match that is too long for a whole automaton. Both are one question:
   is there a value that meets some demands, and that none of the cases so far takes? *)

(* The cases so far. *)
type t;;

(* What a value has at one position. *)
type finding =
    Is of int
  | Is_none_of of int list;;            (* ascending, and never empty *)

type answer =
    Covered
  (* Such a value, as far as cases look at it. A position comes after those around it. *)
  | Escapes of (unit -> (match_demands.test * finding) list)
  | Gave_up;;

(* [new problem allowance refill]: the searches share an allowance of steps, and each search first
   adds [refill] to it. So a hard question does not leave the later ones unanswered. *)
value new : match_demands.problem -> int -> int -> t;;

value add : t -> match_demands.demand list -> unit
and search : t -> match_demands.demand list -> answer;;
