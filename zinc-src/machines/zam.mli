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
  | Prim1 of term.unary * location.t
  | Prim2 of term.binary * location.t
  | Fail of location.t
  | Stop
and code == instruction listing.code;;

(* The argument stack's cells. An argument keeps its place, to blame if no function takes it. *)
type 'closure argument = Mark | Arg of 'closure heap.datum * location.t;;

value program : term.t -> code
and describe : instruction listing.describer
and arguments : ('c heap.datum -> picture.t) -> 'c argument list -> picture.t;;

value run : runner.settings -> term.t -> runner.outcome;;
