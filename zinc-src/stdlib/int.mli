(* Integers. They have 63 bits, and arithmetic wraps. *)

exception Division_by_zero;;

value prefix + : int -> int -> int = 2 "%Add"
and add_int : int -> int -> int = 2 "%Add"
and prefix - : int -> int -> int = 2 "%Sub"
and sub_int : int -> int -> int = 2 "%Sub"
and prefix * : int -> int -> int = 2 "%Mul"
and mult_int : int -> int -> int = 2 "%Mul";;

(* A quotient is rounded toward zero, and a remainder has the sign of the left operand. All raise
   [Division_by_zero]. *)
value prefix / : int -> int -> int = 2 "%Div"
and prefix quo : int -> int -> int = 2 "%Div"
and div_int : int -> int -> int = 2 "%Div"
and prefix mod : int -> int -> int = 2 "%Mod";;

(* Negation: [-e] calls [minus]. *)
value minus : int -> int = 1 "%Neg"
and minus_int : int -> int = 1 "%Neg";;

value succ : int -> int = 1 "%succ"
and pred : int -> int = 1 "%pred"
and abs : int -> int;;

value eq_int : int -> int -> bool = 2 "%Eq"
and neq_int : int -> int -> bool = 2 "%Ne"
and lt_int : int -> int -> bool = 2 "%Lt"
and gt_int : int -> int -> bool = 2 "%Gt"
and le_int : int -> int -> bool = 2 "%Le"
and ge_int : int -> int -> bool = 2 "%Ge";;

(* 2^62 - 1 and -2^62. *)
value max_int : int
and min_int : int;;

(* Bit by bit. *)
value prefix land : int -> int -> int = 2 "%And"
and prefix lor : int -> int -> int = 2 "%Or"
and prefix lxor : int -> int -> int = 2 "%Xor"
and lnot : int -> int;;

(* Shifts, by 0 to 62 bits. [lsr] brings in zeros; [asr] and [lshift_right] copy the sign. *)
value prefix lsl : int -> int -> int = 2 "%Lsl"
and lshift_left : int -> int -> int = 2 "%Lsl"
and prefix lsr : int -> int -> int = 2 "%Lsr"
and prefix asr : int -> int -> int = 2 "%Asr"
and lshift_right : int -> int -> int = 2 "%Asr";;

value string_of_int : int -> string = 1 "string_of_int";;

(* Reads an optional [-], an optional [0x], [0o] or [0b], and digits; overflow wraps. The empty
   string, or any other byte, raises [Failure "int_of_string"]. *)
value int_of_string : string -> int = 1 "int_of_string";;

(* Internal: C's formatting, with a format of one conversion such as "%5ld". *)
value format_int : string -> int -> string = 2 "format_int";;
