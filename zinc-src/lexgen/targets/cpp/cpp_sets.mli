(* The sets of bytes that a C++ lexer tests or scans, each declared once as a type [Set<...>]. *)

type t;;

value new : unit -> t;;

(* The name of the type for a set that is not empty. *)
value name : t -> charset.t -> string;;

(* Declares all that have been named. *)
value declare : output_text.t -> t -> unit;;

(* In ascending order. *)
value do_members : (int -> unit) -> charset.t -> unit;;
