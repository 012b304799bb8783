(* Internal: a compiled pattern, which is a graph of steps. A step names the next by its index. *)

(* A table of 256 bytes, in which members are not zero. *)
type set == string;;

type anchor =
  | Line_start | Line_end | Text_start | Text_end | Edge | No_edge | Word_start | Word_end;;

type step =
  | Byte of char * int
  | Set of set * int
  | Run of run
  | Fork of int * int             (* the first is preferred *)
  | Anchor of anchor * int
  | Open of int * int             (* a group *)
  | Close of int * int
  | Reference of int * int
  | Jump of int                   (* only while the graph is being built *)
  | Accept

(* Any number of [members]. A shorter run is worth trying only before a byte of [stops]. *)
and run = {members : set; stops : set option; after : int};;

type t =
  {steps : step vect;
   entry : int;
   unset : int vect;              (* the marks before any group has matched *)
   referenced : int list;         (* groups *)
   folds_case : bool;
   has_empty_loop : bool;         (* a round of some repetition may match nothing *)
   cannot_start : set;            (* no match begins at such a byte *)
   cannot_be_second : set;        (* nor just before such a one *)
   (* If no match begins at some byte, none does in the run of these from there, or at its end. *)
   leading_run : set option};;

(* Three marks for each group: its start, its end, and the start of a round that is not closed.
   They are never changed in place. *)
type found = {start : int; stop : int; marks : int vect};;

type direction = Here | Forward | Backward;;

value set_of : (int -> bool) -> set
and is_word : int -> bool;;

(* The same letter in the other case; any other byte itself. *)
value other_case : int -> int;;

(* [span text start set] is the end of the run of members from [start]. *)
value span : string -> int -> set -> int = 3 "%StringSpan";;

value holds : anchor -> string -> int -> bool;;

(* From the marks, a group and a position. *)
value opened : int vect -> int -> int -> int vect
and closed : int vect -> int -> int -> int vect;;

(* All three of one group. *)
value marks_of : int vect -> int -> int list;;

(* -1 if the group is unset. *)
value group_start : int vect -> int -> int
and group_stop : int vect -> int -> int;;
