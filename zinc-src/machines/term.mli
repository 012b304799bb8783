(* The language that every machine compiles: the lambda calculus with de Bruijn indices, constants
   and primitives. Patterns are gone. A place is kept wherever a machine may get stuck. *)

(* A constructor of a declared type, or an exception. Two are the same if they are [==], and belong
   to one type if their families are. *)
type label =
  {spelling : string;
   family : family;
   rank : int;                                  (* its position in the declaration *)
   width : int;                                 (* how many arguments it has *)
   naked : bool}                                (* the FAM needs no tag for it (Cardelli, 6) *)
and family = {family_name : string};;

(* What a block holds. [Nested n] is the first pair of the CAM's tuple of n components. *)
type shape = Product of int | Nested of int | Tagged of label;;

type constant =
    Integer of int
  | Boolean of bool
  | Empty_list
  | Text of string
  | Atom of shape;;                             (* [()], or a constructor with no argument *)

type unary =
    Neg | Succ | Pred | Abs | Not | Hd | Tl | Null | Nonnull | Length | Decimal
  | Field of shape * int
  | Arguments of label;;                        (* copies a constructor's arguments to a tuple *)

type binary =
    Add | Sub | Mul | Div | Mod | Land | Lor | Lxor | Lsl | Lsr | Asr
  | Eq | Ne | Lt | Le | Gt | Ge | Same | Distinct | Min | Max | Cons | Concat
  | Couple of int;;                             (* makes a [Nested] block *)

(* Only a machine that passes arguments unevaluated tells these apart. *)
type urgency = May_wait | At_once;;

(* A handler may be known to take only [Failure], with one of some strings. *)
type catch = Anything | Failures of string list;;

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
  | No_match of location.t
  | Make of shape * t list * location.t
  | Select of t * (label * t) list * t * location.t     (* by constructor, with a default *)
  | Throw of t * location.t option              (* no place: a handler passes an exception on *)
  | Handle of t * catch * t;;                   (* the handler has the exception as [Var 0] *)

(* What only some machines have. *)
type feature = Tuples | Strings | Constructors | Exception_handling;;

(* [needs] gives the first use of each feature, in the order of the text. *)
type program = {main : t; needs : (feature * location.t) list};;
