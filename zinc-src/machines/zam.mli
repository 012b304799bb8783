(* The ZINC machine with no cache. Those with a cache run the same code. *)

type instruction =
    Quote of term.constant
  | Access of int
  | Pushmark
  | Push of location.t                  (* the place of the application or the primitive *)
  | Apply
  | Appterm
  | Cur of code
  | Grab
  | Return
  | Let
  | Endlet
  | Dummy
  | Update of int
  | Branch of code * location.t
  | Makeblock of term.shape * int
  | Switch of (term.label * code) list * location.t     (* goes on if no case fits *)
  | Pushtrap of code
  | Poptrap
  | Raise of location.t option
  | Prim1 of term.unary * location.t
  | Prim2 of term.binary * location.t
  | Fail of location.t
  | Stop
and code == instruction listing.code;;

(* The argument stack's cells. An argument keeps its place, to blame if no function takes it. *)
type 'closure argument = Mark | Arg of 'closure heap.datum * location.t;;

(* The return stack's cells, given what a machine saves of its environment. *)
type ('saved, 'closure) frame =
    Caller of code * 'saved
  | Trap of code * 'saved * 'closure argument list;;

value program : term.t -> code
and describe : instruction listing.describer;;

(* [pop_block x shape n first s] takes the other fields from the argument stack. *)
value pop_block :
  operations.context -> term.shape -> int -> 'c heap.datum -> 'c argument list ->
  'c heap.datum * 'c argument list;;

(* Pops the return stack through its first trap, for an exception: gives what the trap saved, and
   the frames below it. *)
value unwind :
  operations.context -> 'c heap.datum -> ('s, 'c) frame list ->
  code * 's * 'c argument list * ('s, 'c) frame list;;

value has_trap : ('s, 'c) frame list -> bool;;

value arguments : ('c heap.datum -> picture.t) -> 'c argument list -> picture.t
and returns : ('s, 'c) frame list -> picture.t;;

value run : runner.settings -> term.program -> runner.outcome;;
