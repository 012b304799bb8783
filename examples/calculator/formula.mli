(* Arithmetic, read by a stream parser. *)

type t =
    Constant of float
  | Variable of string
  | Call of string * t
  | Binary of (float -> float -> float) * t * t;;

(* Raises [Parse_failure] or [Parse_error]. *)
value parse : token.t stream -> t;;
