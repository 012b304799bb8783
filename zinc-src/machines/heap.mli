(* The machines' values, and the only ways to allocate them. Each function that makes a block
   counts its fields as it does so; headers are not counted. Stacks and registers are not heap. *)

(* Each machine has its own kind of closure. [Unset] fills a place that is not yet written. *)
type 'closure datum =
    Number of int
  | Truth of bool
  | Nil
  | Cell of 'closure datum * 'closure datum
  | Chars of string
  | Data of term.shape * 'closure datum vect
  | Closure of 'closure
  | Frozen of 'closure                  (* an argument that the lazy CAM has yet to compute *)
  | Unset;;

(* An environment that is a linked list. *)
type 'a chain = Empty | Link of 'a link
and 'a link = {mutable item : 'a; below : 'a chain};;

(* The counters of one run. *)
type t;;

value new : unit -> t
and words : t -> int
and closures : t -> int;;

value constant : term.constant -> 'c datum;;

(* Two words each: a list's cell, an environment's link, a closure of code and environment. *)
value cell : t -> 'c datum -> 'c datum -> 'c datum
and link : t -> 'a -> 'a chain -> 'a chain
and closure : t -> 'code -> 'env -> 'code * 'env;;

(* A word for each field; the tag is in the header. *)
value block : t -> term.shape -> 'c datum list -> 'c datum;;

(* A constructor in Cardelli's representation (section 6): its argument, which is a tuple if there
   are several, under a tagged pointer of one word unless it is naked. *)
value variant : t -> term.label -> 'c datum list -> 'c datum;;

(* Four characters to a word, as on the papers' computers, with room for one more to end them. *)
value chars : t -> string -> 'c datum;;

(* [vector heap front back]: a word for each element, and one for the length, which the next copy
   needs. *)
value vector : t -> 'a list -> 'a vect -> 'a vect;;

(* A word for the code, and one for each of that many variables, which start [Unset]. *)
value flat_closure : t -> 'code -> int -> 'code * 'c datum vect;;

(* These allocate nothing. Positions count from 0. *)
value access : 'a chain -> int -> 'a
and update : 'a chain -> int -> 'a -> unit
and rest : 'a chain -> 'a chain
and do_chain : ('a -> unit) -> 'a chain -> unit;;
