(* Regular expressions. Named ones are shared, so a value may be exponentially smaller than the
   tree that it stands for: ask [is_larger_than] before walking one. *)

type name = {spelling : string; written_at : location.t};;

type t =
  | Epsilon
  | Skip  (* the same, as the right side of the [Choice] that [r?] stands for *)
  | Bytes of charset.t
  | Eof
  | Sequence of t * t
  | Choice of t * t  (* captures prefer the left side *)
  | Star of t
  | Plus of t
  | Capture of t * name
  (* The reader makes neither of these; [captures] puts them in the place of [Capture]. *)
  | Set_tag of int  (* notes the current position *)
  | Clear_tag of int;;

value of_string : string -> t;;

(* As the constructors, but simplified: a choice between sets is a set. *)
value sequence : t -> t -> t
and choice : t -> t -> t;;

(* [repeat least most body] has no upper bound if [most] is [None]. If [least] is not 0, only the
   last round captures, as under [Plus]. *)
value repeat : int -> int option -> t -> t;;

(* Whether it matches without taking any symbol. *)
value is_nullable : t -> bool;;

(* The number of bytes in every match, if the form of the expression fixes it. *)
value fixed_length : t -> int option;;

(* The most nodes that the expressions of a rule may have. *)
value max_parts : int;;

(* Whether the tree has more than that many nodes. Takes no more steps than that. *)
value is_larger_than : int -> t -> bool;;
