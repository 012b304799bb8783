(* The instructions of the CAM and of the SECD, which the report (A.1) treats as two flavours of one
   machine. What each does is in the transitions of cam.ml and secd.ml. *)

type instruction =
  (* Both machines. *)
    Quote of term.constant
  | Push
  | Apply of location.t
  | Return
  | Dummy
  | Update of int
  | Prim1 of term.unary * location.t
  | Prim2 of term.binary * location.t
  | Fail of location.t
  | Stop
  (* The CAM, whose one register holds environments and values in turn. *)
  | Nth of int
  | Swap
  | Clos of code
  | Branch of code * code * location.t
  | Bind                                (* extends the saved environment with the register *)
  (* The lazy CAM. *)
  | Freeze of code
  | Unfreeze of int                     (* [Nth], but runs a variable that is still frozen *)
  | Remember                            (* ends that run: the value replaces the frozen variable *)
  (* The SECD, which has a register for the environment. *)
  | Access of int
  | Cur of code
  | Branchifnot of code * location.t
  | Let
  | Endlet
and code == instruction listing.code;;

(* Both machines have only pairs, and [(a, b, c)] is [(a, (b, c))]. This rewrites the making of a
   tuple, or the choice of a component, in those terms. *)
value in_pairs : term.t -> term.t;;

value describe : instruction listing.describer;;
