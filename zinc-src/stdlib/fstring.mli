(* The values of [string], for programs that ask for them unchecked. The checks cost so little that
   they are made all the same, but a program must not rely on that. *)

value string_length : string -> int = 1 "%StringLength"
and nth_char : string -> int -> char = 2 "%StringGet"
and set_nth_char : string -> int -> char -> unit = 3 "%StringSet"
and prefix ^ : string -> string -> string = 2 "concat_string"
and concat : string list -> string = 1 "concat_string_list"
and sub_string : string -> int -> int -> string = 3 "sub_string"
and create_string : int -> string = 1 "create_string"
and make_string : int -> char -> string = 2 "make_string"
and fill_string : string -> int -> int -> char -> unit = 4 "fill_string"
and blit_string : string -> int -> string -> int -> int -> unit = 5 "blit_string"
and replace_string : string -> string -> int -> unit
and eq_string : string -> string -> bool = 2 "%equal"
and neq_string : string -> string -> bool = 2 "%notequal"
and lt_string : string -> string -> bool = 2 "%less"
and gt_string : string -> string -> bool = 2 "%greater"
and le_string : string -> string -> bool = 2 "%lessequal"
and ge_string : string -> string -> bool = 2 "%greaterequal"
and compare_strings : string -> string -> int = 2 "compare_strings"
and string_for_read : string -> string = 1 "string_for_read"
and index_char : string -> char -> int
and rindex_char : string -> char -> int
and index_char_from : string -> int -> char -> int
and rindex_char_from : string -> int -> char -> int;;
