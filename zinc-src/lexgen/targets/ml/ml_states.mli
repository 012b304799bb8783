(* The statements of direct code, which ZINC and OCaml only spell differently. A state is a function
   of the buffer, its bytes and a position. Positions and clauses are given here as text. *)

type notation = {
  position : string;  (* of the byte that a state looks at *)
  lexeme_end : string;  (* this and the next three can be assigned to *)
  recorded_end : string;  (* of the match to fall back to *)
  recorded_clause : string;
  register : int -> string;
  jump : int -> string -> string list;  (* to a state, at a position *)
  back_to : string -> string;  (* this and the next two end a run, as [ending] says *)
  fall_back : string;
  no_match : string;
  before_case : string;  (* a line end and the indentation *)
  set_stem : string;  (* a set is named by this and a number *)
  non_member : string;  (* its byte in a set's string; a member has ['1'] *)
  after_set : string
};;

(* The writer of one automaton. *)
type t = {
  out : output_text.t;
  notation : notation;
  machine : automaton.t;
  outcomes : dfa_analysis.outcome vect;
  remembers : bool;  (* some state has to ask which clause matched last *)
  sets : int_lists.t
};;

value new : output_text.t -> notation -> automaton.t -> t;;

(* How a run ends in a state. *)
type ending =
  | Accept of automaton.move list * string
  | Back_to of string  (* the end of this clause's match is already recorded *)
  | Fall_back  (* to whichever clause is recorded *)
  | No_match;;

value ending_of : t -> int -> ending;;

(* [assign writer place text] *)
value assign : t -> string -> string -> unit;;

(* What a run begins with: no clause has matched yet. *)
value forget_clause : t -> unit;;

(* Ends the run at the current position. *)
value stop : t -> ending -> unit;;

(* Goes to a state, at a position. A state with no edge has no function, and is written here. *)
value enter : t -> int -> string -> unit;;

(* Leave a state that has this ending: by an edge on a byte, and on the end of the input. *)
value take_byte : t -> ending -> automaton.edge -> unit
and take_eof : t -> ending -> automaton.edge -> unit;;

(* Cases of a match on the current byte, and then the arrow of the default case. *)
value write_cases : t -> ending -> state_shapes.case list -> unit;;

(* [write_all_cases writer ending wanted cases] adds the default too. It stops the run on those of
   the bytes [wanted] that no case takes. *)
value write_all_cases : t -> ending -> charset.t -> state_shapes.case list -> unit;;

(* Defines a set of bytes as a string of 256, unless that is done already; and gives its name. *)
value define_set : t -> charset.t -> unit
and set_name : t -> charset.t -> string;;
