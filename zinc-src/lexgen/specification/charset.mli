(* Sets of symbols: the bytes 0 to 255, and the end of the input. Equal sets are equal values.
   Until they are turned into bytes, sets of code points are of this type too. *)

type t;;

(* The symbol for the end of the input, 256. *)
value eof : int;;

value empty : t
and all_bytes : t;;

value single : int -> t;;

(* Both bounds are included; the set is empty if they are the wrong way round. *)
value range : int -> int -> t;;

(* The union of ranges, in any order. *)
value of_ranges : (int * int) list -> t;;

value union : t -> t -> t
and inter : t -> t -> t
and diff : t -> t -> t;;

value is_empty : t -> bool
and mem : int -> t -> bool;;

(* The longest runs of members, ascending, with both bounds included. *)
value ranges : t -> (int * int) list;;

(* A list that only equal sets share. *)
value key : t -> int list;;

(* The classes of symbols that none of the sets tells apart, in the order of their least members.
   Each comes with the indices of the sets that hold it. Symbols in no set are left out. *)
value classes : t vect -> (t * int list) list;;
