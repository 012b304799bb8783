(* Errors and warnings, and how they are shown. *)

type t;;

exception Error of t;;

(* A message about a place, and one with no place in a source (a missing file, a failed link). *)
value error : location.t -> string -> t
and warning : location.t -> string -> t
and plain_error : string -> t;;

(* Additions, made to follow [|>]: a few words beside the marked place; a second place with its
   own words; a line of explanation; a line of advice. *)
value label : string -> t -> t
and also : location.t -> string -> t -> t
and note : string -> t -> t
and help : string -> t -> t;;

(* [suggest name candidates] adds "did you mean" if some candidate is close to the name. *)
value suggest : string -> string list -> t -> t;;

(* Brackets a part of a message that deserves the eye: it is highlighted on a terminal. *)
value emphasis : string -> string;;

(* Without those of its second places that fail the test. *)
value keep_places : (location.t -> bool) -> t -> t;;

(* Without its lines of advice, for one who knows better. *)
value without_help : t -> t;;

(* A warning turned into an error. *)
value as_error : t -> t;;

(* A warning may have a name, by which a command lets it be turned off. [showing_name] adds the name
   to the first line. *)
value named : string -> t -> t
and name_of : t -> string
and showing_name : t -> t;;

value fail : t -> 'a;;

(* For those who lay a diagnostic out in another way: its main place, and its first line's words. *)
value main_place : t -> location.t option
and headline : t -> string;;

(* The text that [report] writes, without colour. *)
value to_string : t -> string;;

(* Writes to standard error, in colour if that is a terminal and NO_COLOR is not set. *)
value report : t -> unit;;
