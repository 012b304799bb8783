(* The language that every machine compiles: the lambda calculus with de Bruijn indices, constants
   and primitives. Patterns are gone. A place is kept wherever a machine may get stuck. *)

type constant = Integer of int | Boolean of bool | Empty_list;;

type unary = Neg | Succ | Pred | Abs | Not | Hd | Tl | Null | Nonnull;;

type binary =
    Add | Sub | Mul | Div | Mod | Land | Lor | Lxor | Lsl | Lsr | Asr
  | Eq | Ne | Lt | Le | Gt | Ge | Same | Distinct | Min | Max | Cons;;

(* Only a machine that passes arguments unevaluated tells these apart. *)
type urgency = May_wait | At_once;;

type t =
    Var of int                                  (* 0 is the innermost binding *)
  | Const of constant
  | Lambda of t
  | App of t * t list * location.t              (* one argument or more *)
  | Let_in of urgency * t * t
  | Rec_in of t list * t                        (* the functions' bodies; function i is [Var i] *)
  | Cond of t * t * t * location.t
  | Unary of unary * t * location.t
  | Binary of binary * t * t * location.t
  | No_match of location.t;;
