(* What RML's lexer can find wrong, beyond what [lexical_error] has words for. *)

type t =
    Unclosed_comment                    (* of either kind, at its opening *)
  | Unopened_comment
  | Unknown_escape
  | Code_too_large
  | Bad_character of string             (* what stands between the quotes *)
  | Quoted_character
  | Integer_too_large
  | Bare_point
  | Underscore_name                     (* in RML 2 *)
  | Equality_variable;;                 (* in RML 1 *)

value fail : location.t -> t -> 'a;;

(* A warning. *)
value infinite_real : location.t -> diagnostic.t;;
