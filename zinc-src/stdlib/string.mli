(* Strings, which are mutable sequences of bytes. A range is a start and a length. A bad index or
   range, or a negative length, raises [Invalid_argument] with the function's name. *)

value string_length : string -> int = 1 "%StringLength";;

(* What [s.[i]] and [s.[i] <- c] call. *)
value nth_char : string -> int -> char = 2 "%StringGet"
and set_nth_char : string -> int -> char -> unit = 3 "%StringSet";;

(* Each gives a new string. [concat] puts nothing between the pieces. *)
value prefix ^ : string -> string -> string = 2 "concat_string"
and concat : string list -> string = 1 "concat_string_list"
and sub_string : string -> int -> int -> string = 3 "sub_string";;

(* A string of that length. The contents are unspecified for [create_string]. *)
value create_string : int -> string = 1 "create_string"
and make_string : int -> char -> string = 2 "make_string";;

value fill_string : string -> int -> int -> char -> unit = 4 "fill_string";;

(* [blit_string source start target start length]. The ranges may overlap. *)
value blit_string : string -> int -> string -> int -> int -> unit = 5 "blit_string";;

(* [replace_string target source position] copies all of [source] into [target]. *)
value replace_string : string -> string -> int -> unit;;

value eq_string : string -> string -> bool = 2 "%equal"
and neq_string : string -> string -> bool = 2 "%notequal"
and lt_string : string -> string -> bool = 2 "%less"
and gt_string : string -> string -> bool = 2 "%greater"
and le_string : string -> string -> bool = 2 "%lessequal"
and ge_string : string -> string -> bool = 2 "%greaterequal";;

(* 0 if they are equal; -1 or 1 at a differing byte; -2 if the first is a proper prefix of the
   second, and 2 the other way round. *)
value compare_strings : string -> string -> int = 2 "compare_strings";;

(* The string as it is written between double quotes: as [char_for_read] on each byte, but it is
   the double quote that gets a backslash. *)
value string_for_read : string -> string = 1 "string_for_read";;

(* The leftmost and the rightmost position of the character. They raise [Not_found]. *)
value index_char : string -> char -> int
and rindex_char : string -> char -> int;;

(* The same, searching up and down from a position, which is included and must be an index. *)
value index_char_from : string -> int -> char -> int
and rindex_char_from : string -> int -> char -> int;;
