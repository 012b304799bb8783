(* The languages that parsers are written in. *)

(* The last argument of each writer is the name by which line directives return to its file. *)
type t = {
  called : string;  (* after --target *)
  host : mly.host;
  write_interface : grammar.t -> string -> string;
  write_implementation : grammar.t -> parse_automaton.t -> string -> string
};;

value zinc : t
and ocaml : t;;

value all : t list;;
