(* Integers of any size. One in the range of [int] takes no memory. [=], [compare], [hashtbl] and
   [output_value] all go by value. A result too large for memory raises [Out_of_memory]. *)

type big_int;;

(* 0 and 1. *)
value zero_big_int : big_int
and unit_big_int : big_int;;

value minus_big_int : big_int -> big_int
and abs_big_int : big_int -> big_int
and succ_big_int : big_int -> big_int
and pred_big_int : big_int -> big_int
and square_big_int : big_int -> big_int;;

(* Rounded down. A negative argument raises [Invalid_argument]. *)
value sqrt_big_int : big_int -> big_int = 1 "big_sqrt";;

value add_big_int : big_int -> big_int -> big_int = 2 "big_add"
and sub_big_int : big_int -> big_int -> big_int = 2 "big_sub"
and mult_big_int : big_int -> big_int -> big_int = 2 "big_mul"
and add_int_big_int : int -> big_int -> big_int = 2 "big_add"
and mult_int_big_int : int -> big_int -> big_int = 2 "big_mul";;

(* A quotient and a remainder that is never negative: 7 and -2 give -3 and 1, and -7 and -2 give 4
   and 1. All three raise [Division_by_zero]. *)
value quomod_big_int : big_int -> big_int -> big_int * big_int = 2 "big_quomod"
and div_big_int : big_int -> big_int -> big_int = 2 "big_div"
and mod_big_int : big_int -> big_int -> big_int = 2 "big_mod";;

(* The greatest common divisor, which is not negative. It is 0 for two zeros. *)
value gcd_big_int : big_int -> big_int -> big_int = 2 "big_gcd";;

(* A base to the power of an exponent. The exponent 0 gives 1, and a negative one raises
   [Invalid_argument]. *)
value power_int_positive_int : int -> int -> big_int
and power_big_int_positive_int : big_int -> int -> big_int
and power_int_positive_big_int : int -> big_int -> big_int
and power_big_int_positive_big_int : big_int -> big_int -> big_int;;

(* [base_power_big_int b n x] is [x] times [b] to the power [n], which must not be negative. *)
value base_power_big_int : int -> int -> big_int -> big_int;;

(* Both give -1, 0 or 1. *)
value sign_big_int : big_int -> int
and compare_big_int : big_int -> big_int -> int;;

value eq_big_int : big_int -> big_int -> bool = 2 "%equal"
and lt_big_int : big_int -> big_int -> bool = 2 "%less"
and le_big_int : big_int -> big_int -> bool = 2 "%lessequal"
and gt_big_int : big_int -> big_int -> bool = 2 "%greater"
and ge_big_int : big_int -> big_int -> bool = 2 "%greaterequal"
and min_big_int : big_int -> big_int -> big_int
and max_big_int : big_int -> big_int -> big_int;;

(* [is_int_big_int] says whether a number is from [min_int] to [max_int]. For any other,
   [int_of_big_int] raises [Failure "int_of_big_int"]. *)
value big_int_of_int : int -> big_int = 1 "big_of_int"
and int_of_big_int : big_int -> int = 1 "big_to_int"
and is_int_big_int : big_int -> bool;;

(* A negative number raises [Failure "nat_of_big_int"]. *)
value nat_of_big_int : big_int -> nat.nat
and big_int_of_nat : nat.nat -> big_int;;

(* The nearest float, or an infinity. *)
value float_of_big_int : big_int -> float = 1 "big_to_float";;

(* Reads [string_of_float] of the float, so only 12 digits are kept, and a fraction fails. *)
value big_int_of_float : float -> big_int;;

(* In decimal, whatever the flags of [arith_status]. *)
value string_of_big_int : big_int -> string;;

(* Reads a *decimal*: an optional sign, digits with an optional [.] among them, and optionally a
   lower-case [e] and a signed exponent. Blanks and backslashes are skipped, and no digits at all
   read as 0. Any other character raises [Failure "invalid digit"]. The value must be whole, as that
   of ["2.5e3"] is; if not, it raises [Failure "sys_nat_of_string"]. *)
value big_int_of_string : string -> big_int;;

(* [sys_string_of_big_int base before n after] writes [n] between two texts. The base is from 2 to
   16, or else it raises [Invalid_argument]. Digits are upper case. *)
value sys_string_of_big_int : int -> string -> big_int -> string -> string;;

(* [sys_big_int_of_string base text start length] reads a range of the text, whose digits are upper
   case. An exponent is written in decimal, and is a power of the base. The second function takes no
   [.] and no [e]. A bad base or range raises [Invalid_argument]. *)
value sys_big_int_of_string : int -> string -> int -> int -> big_int
and simple_big_int_of_string : int -> string -> int -> int -> big_int;;

(* Rounded to that many significant digits, with halves away from zero: 5 and 123456789 give
   ["1.2346e8"]. Fewer than 1 raises [Invalid_argument]. *)
value approx_big_int : int -> big_int -> string;;

(* They print through [format], so the text waits for [format.print_flush]. The arguments of the
   second are those of [sys_string_of_big_int]. *)
value print_big_int : big_int -> unit
and sys_print_big_int : int -> string -> big_int -> string -> unit;;

(* How many words of 64 bits the magnitude takes; 1 for 0. *)
value num_digits_big_int : big_int -> int;;

(* Internal: how many bits the magnitude takes, and the value of a numeral's sign and digits. *)
value bit_length_big_int : big_int -> int = 1 "big_bit_length"
and big_int_of_digits : int -> num_numeral.t -> big_int;;
