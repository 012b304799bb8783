(* Why an expression is refused, or a machine stops. All are worded here. *)

type refusal =
    No_expression
  | Not_an_expression
  | Second_phrase
  | Unsupported of string                       (* the construct, in the plural *)
  | Unbound of string * string list             (* and the names that are bound *)
  | Unbound_constructor of string * string list
  | Arity of string * int                       (* a constructor, and the arguments that it takes *)
  | Bound_twice of string
  | Bound_in_alternative of string
  | Recursive_data;;

value refuse : location.t -> refusal -> 'a;;

value feature_name : term.feature -> string;;

(* [lacks severity machine (feature, place) others], where the others have the feature. *)
value lacks :
  (location.t -> string -> diagnostic.t) -> string -> term.feature * location.t -> string list ->
  diagnostic.t;;

(* Values are given as they print. *)
type obstacle =
    Expected of string * string                 (* a kind of value, and what came *)
  | Not_a_function of string
  | Incomparable of string * string
  | Functions_compared
  | Empty_list_in of string                     (* "hd" or "tl" *)
  | Zero_divisor
  | Unmatched
  | Uncaught of string;;

type limit = Steps of int | Comparisons of int | Elements of int | Megabytes of int;;

exception Stuck of location.t * obstacle;;
exception Exceeded of limit;;

value stuck : location.t -> obstacle -> 'a;;

(* For a state that no compiled code reaches. *)
value impossible : unit -> 'a;;

(* [stuck_at machine step place obstacle] *)
value stuck_at : string -> int -> location.t -> obstacle -> diagnostic.t;;

(* [stopped severity machine place limit]; the severity is [diagnostic.error] or [warning]. *)
value stopped :
  (location.t -> string -> diagnostic.t) -> string -> location.t -> limit -> diagnostic.t;;
