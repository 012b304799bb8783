(* The sets of bytes that a C++ lexer tests or scans, each declared once as a type [Set<...>]. *)

type t;;

value new : unit -> t;;

(* The name of the type for a set that is not empty. *)
value name : t -> charset.t -> string;;

(* Declares all that have been named. *)
value declare : lexer_text.t -> t -> unit;;

(* In ascending order. *)
value do_members : (int -> unit) -> charset.t -> unit;;

(* The bytes on which a state, given with its number, stays as it is with nothing to do. *)
value loop_of : int -> automaton.state -> charset.t;;
