(* Exact arithmetic on integers of any size and on fractions. [arith_status] has the flags that
   govern fractions. A result too large for memory raises [Out_of_memory]. *)

#open "big_int";;
#open "ratio";;

(* Every function takes any form. An integer result from integer operands is an [Int] if it fits.
   A fraction is not reduced when it is made, so [Int 4 // Int 2] is a [Ratio], which prints as [2].
   [=] and [hashtbl] go by value among numbers of one form, but tell the forms apart: use [=/], or
   apply [normalize_num] first. *)
type num = Int of int | Big_int of big_int | Ratio of ratio;;

(* An operator has the precedence of its first characters. *)
value prefix +/ : num -> num -> num
and add_num : num -> num -> num
and prefix -/ : num -> num -> num
and sub_num : num -> num -> num
and prefix */ : num -> num -> num
and mult_num : num -> num -> num;;

(* Exact division. A divisor of 0 raises [Failure], as [arith_status] says, and never
   [Division_by_zero]. *)
value prefix // : num -> num -> num
and div_num : num -> num -> num;;

(* The floor of [a // b], and [a] less [b] times that, which has the sign of [b]: 7 and -2 give -4
   and -1. Fractions are allowed. *)
value quo_num : num -> num -> num
and mod_num : num -> num -> num;;

(* The exponent may be negative, and 0 to the power 0 is 1. An exponent that is a [Ratio], even a
   whole one, raises [Invalid_argument "power_num"]. *)
value prefix **/ : num -> num -> num
and power_num : num -> num -> num;;

value minus_num : num -> num
and abs_num : num -> num
and square_num : num -> num
and succ_num : num -> num
and pred_num : num -> num
and incr_num : num ref.ref -> unit
and decr_num : num ref.ref -> unit;;

(* They round toward zero, down, up, and to the nearest, with halves away from zero. *)
value integer_num : num -> num
and floor_num : num -> num
and ceiling_num : num -> num
and round_num : num -> num;;

(* Reduces a fraction, and gives the simplest form. *)
value normalize_num : num -> num;;

(* Of the reduced fraction. The denominator is positive. *)
value numerator_num : num -> num
and denominator_num : num -> num;;

(* By value, as are all the comparisons below. *)
value is_integer_num : num -> bool;;

(* Both give -1, 0 or 1. *)
value sign_num : num -> int
and compare_num : num -> num -> int;;

value prefix =/ : num -> num -> bool
and eq_num : num -> num -> bool
and prefix <>/ : num -> num -> bool
and prefix </ : num -> num -> bool
and lt_num : num -> num -> bool
and prefix <=/ : num -> num -> bool
and le_num : num -> num -> bool
and prefix >/ : num -> num -> bool
and gt_num : num -> num -> bool
and prefix >=/ : num -> num -> bool
and ge_num : num -> num -> bool;;

(* On a tie, both give their first argument. *)
value min_num : num -> num -> num
and max_num : num -> num -> num;;

(* An integer, or a ratio whose denominator is 1 as it stands, becomes an [Int] if it fits. *)
value num_of_int : int -> num
and num_of_big_int : big_int -> num
and num_of_ratio : ratio -> num
and num_of_nat : nat.nat -> num;;

(* They fail as the conversions of [big_int] and [ratio] do. *)
value int_of_num : num -> int
and big_int_of_num : num -> big_int
and ratio_of_num : num -> ratio
and nat_of_num : num -> nat.nat;;

(* As [float_of_big_int] or [float_of_ratio], and as [ratio_of_float]. *)
value float_of_num : num -> float
and num_of_float : float -> num;;

(* Such as ["-12"] or ["-3/4"], by the flags of [arith_status]. *)
value string_of_num : num -> string;;

(* As [ratio_of_string], but every failure is [Failure "num_of_string"]. *)
value num_of_string : string -> num;;

(* As [approx_ratio_fix] and [approx_ratio_exp]. *)
value approx_num_fix : int -> num -> string
and approx_num_exp : int -> num -> string;;

(* They print through [format], so the text waits for [format.print_flush]. The second takes a base,
   the text before the number, the number, and the text after it. *)
value print_num : num -> unit
and sys_print_num : int -> string -> num -> string -> unit;;
