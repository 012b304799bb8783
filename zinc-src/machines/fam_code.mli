(* The FAM's instructions. What each does is in the transitions of fam.ml. The paper leaves the set
   of operations on data open, and does not name them. *)

type instruction =
    Quote of term.constant
  | GetLiteral of literal
  | GetLocal of int
  | GetGlobal of int
  | Deflate of int                      (* drops that many cells under the top one *)
  | MakeClosure of code * int
  | DumClosure of code * int
  | RecClosure of int * int             (* pops n values into the closure that is then m deep *)
  | SaveFrame
  | ApplFrame of location.t
  | RestFrame
  | Return of int
  | TailApply of int * location.t
  | FalseJump of code * location.t
  | Trap of code
  | TrapList of code
  | UnTrap of code
  | FailWith of location.t option
  | Tuple of int
  | Variant of term.label
  | Case of (term.label * code) list * location.t       (* goes on if no case fits *)
  | Prim1 of term.unary * location.t
  | Prim2 of term.binary * location.t
  | Fail of location.t
  | Stop
and literal = One_string of string | String_list of string list
and code == instruction listing.code;;

value literal : literal -> 'c heap.datum
and describe : instruction listing.describer;;
