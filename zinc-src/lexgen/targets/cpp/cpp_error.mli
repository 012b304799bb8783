(* All that the C++ target has to say about a specification. *)

type problem =
  | Not_a_name of string
  | Unbalanced
  | Bad_struct
  | No_such_option of string * string list  (* with the options that there are *)
  | Call_with_pieces of string  (* the rule *)
  | Bad_signature
  | Bad_parameter
  | Deduced_type
  | Bad_jump
  | No_such_rule of string * string list  (* with the rules that there are *)
  | No_parameters of string  (* the rule *)
  | Results_differ of string * string  (* the rule that jumps, and the one it jumps to *)
  | Refill_handler;;

(* Raises [diagnostic.Error]. *)
value fail : location.t -> problem -> 'a;;

(* The warning for a returned call of this rule that may come back to its caller. *)
value recursion : location.t -> string -> diagnostic.t;;
