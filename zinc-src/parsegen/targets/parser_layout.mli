(* The parts of a generated parser that read the same in ZINC and in OCaml. *)

type dialect = {
  stem : string;  (* begins every generated name, and no name of the grammar *)
  engine : string;  (* qualifies a name of the engine *)
  create : string;  (* makes a parser of the tables, the actions and [parse_error] *)
  payload : int -> string;  (* names the function from a cell to the argument of this terminal *)
  dollar : string;  (* stands for the [$] of [$n]: one byte, so that no column moves *)
  hiding : string * string;  (* brackets phrases that are not to be exported *)
  kind_of : grammar.rule -> action_kind.t
};;

(* The first line of each file. Files that users keep begin with it, so it never changes. *)
value heading : string;;

(* The terminals that have a constructor, with their numbers. *)
value tokens : grammar.t -> (int * grammar.terminal) list;;

(* The terminals that have a type. Not all of them need be tokens. *)
value carriers : grammar.t -> (int * grammar.host_type) list;;

(* Adds a type in parentheses, at its place in the grammar. *)
value quote_type : output_text.t -> grammar.host_type -> unit;;

(* Adds the cases of [type token], and those of the function from a token to its terminal. *)
value constructors : output_text.t -> grammar.t -> unit
and terminal_cases : output_text.t -> grammar.t -> unit;;

(* [signatures out spec keyword buffer_type ending] declares each entry. *)
value signatures : output_text.t -> grammar.t -> string -> string -> string -> unit;;

(* Adds the header, the actions, the parser, the entries and the trailer. *)
value body : output_text.t -> dialect -> grammar.t -> parse_automaton.t -> unit;;
