(* Fractions. A ratio holds a numerator, a denominator that is not negative, and a mark that says
   whether they are reduced. Unless [arith_status] asks for it, results are not reduced: a/b + c/d
   is (ad + bc)/bd. Reducing changes a ratio in place. Printing does it, and so do [eq_ratio],
   [is_integer_ratio], [ceiling_ratio], and the comparisons with and conversions to integers.
   [=], [compare] and [hashtbl] go by value, so they see no change: 2/4 equals 1/2. *)

#open "big_int";;

type ratio;;

(* From a numerator and a denominator, whose sign moves to the numerator. The second function takes
   it on trust that they are reduced. [arith_status] says what a denominator of 0 does. *)
value create_ratio : big_int -> big_int -> ratio
and create_normalized_ratio : big_int -> big_int -> ratio;;

(* As they are stored. *)
value numerator_ratio : ratio -> big_int
and denominator_ratio : ratio -> big_int;;

(* They reduce in place, and the first returns its argument. *)
value normalize_ratio : ratio -> ratio
and set_ratio_normalized : ratio -> unit;;

(* The same, if [get_normalize_ratio ()] is true. *)
value cautious_normalize_ratio : ratio -> ratio
and cautious_set_ratio_normalized : ratio -> unit;;

(* The same, if [get_normalize_ratio_when_printing ()] is true. *)
value cautious_normalize_ratio_when_printing : ratio -> ratio
and cautious_set_ratio_normalized_when_printing : ratio -> unit;;

(* Reads the mark. *)
value is_normalized_ratio : ratio -> bool;;

value is_integer_ratio : ratio -> bool;;

(* Whether the denominator is 0. While that is an error, the second function raises
   [Failure "infinite or undefined rational number"] in the place of giving [true]. *)
value null_denominator : ratio -> bool
and verify_null_denominator : ratio -> bool;;

value minus_ratio : ratio -> ratio
and abs_ratio : ratio -> ratio
and square_ratio : ratio -> ratio
and inverse_ratio : ratio -> ratio;;

(* Every division is by way of [inverse_ratio], and fails as that does. *)
value add_ratio : ratio -> ratio -> ratio
and sub_ratio : ratio -> ratio -> ratio
and mult_ratio : ratio -> ratio -> ratio
and div_ratio : ratio -> ratio -> ratio
and add_int_ratio : int -> ratio -> ratio
and mult_int_ratio : int -> ratio -> ratio
and div_int_ratio : int -> ratio -> ratio
and div_ratio_int : ratio -> int -> ratio
and add_big_int_ratio : big_int -> ratio -> ratio
and mult_big_int_ratio : big_int -> ratio -> ratio
and div_big_int_ratio : big_int -> ratio -> ratio
and div_ratio_big_int : ratio -> big_int -> ratio;;

(* A negative exponent raises [Invalid_argument]. *)
value power_ratio_positive_int : ratio -> int -> ratio
and power_ratio_positive_big_int : ratio -> big_int -> ratio;;

(* They round toward zero, down, up, and to the nearest, with halves away from zero. *)
value integer_ratio : ratio -> big_int
and floor_ratio : ratio -> big_int
and ceiling_ratio : ratio -> big_int
and round_ratio : ratio -> big_int;;

(* The place of the most significant digit: the floor of the logarithm to base 10 of the ratio's
   size, and 0 for 0. *)
value msd_ratio : ratio -> int;;

(* Negates the integer if the ratio is negative. *)
value report_sign_ratio : ratio -> big_int -> big_int;;

(* Each gives -1, 0 or 1. *)
value sign_ratio : ratio -> int
and compare_ratio : ratio -> ratio -> int
and compare_big_int_ratio : big_int -> ratio -> int;;

value eq_ratio : ratio -> ratio -> bool
and lt_ratio : ratio -> ratio -> bool
and le_ratio : ratio -> ratio -> bool
and gt_ratio : ratio -> ratio -> bool
and ge_ratio : ratio -> ratio -> bool
and eq_big_int_ratio : big_int -> ratio -> bool
and lt_big_int_ratio : big_int -> ratio -> bool
and le_big_int_ratio : big_int -> ratio -> bool
and gt_big_int_ratio : big_int -> ratio -> bool
and ge_big_int_ratio : big_int -> ratio -> bool;;

(* On a tie, both give their first argument. *)
value min_ratio : ratio -> ratio -> ratio
and max_ratio : ratio -> ratio -> ratio;;

value ratio_of_int : int -> ratio
and ratio_of_big_int : big_int -> ratio
and ratio_of_nat : nat.nat -> ratio;;

(* A value that is not of the result's type raises [Failure], with the text
   ["int_of_ratio: integer argument required"], ["big_int_of_ratio"] or ["nat_of_ratio"]. *)
value int_of_ratio : ratio -> int
and big_int_of_ratio : ratio -> big_int
and nat_of_ratio : ratio -> nat.nat;;

(* Reads [string_of_float] of the float, so 0.1 gives exactly 1/10. *)
value ratio_of_float : float -> ratio;;

(* Reads [float_of_rational_string] of the ratio, so it has only 12 digits by default. *)
value float_of_ratio : ratio -> float;;

(* Always with a denominator, as in ["-2/1"], unless [get_approx_printing ()] is true. *)
value string_of_ratio : ratio -> string;;

(* Reads a decimal, as [big_int_of_string] describes it, or two with [/] between: ["1.5/-2"]. *)
value ratio_of_string : string -> ratio;;

(* [approx_ratio_fix n] has a sign and [n] digits after the point: 3 and 2/3 give ["+0.667"], and 0
   is always ["+0"]. Halves are rounded away from zero. A negative [n] cuts off that many digits of
   the whole part. *)
value approx_ratio_fix : int -> ratio -> string;;

(* [approx_ratio_exp n] has a sign, [0.], [n] significant digits and an exponent: 3 and 1234 give
   ["+0.123e4"]. It starts with [1.] when rounding carries that far. An [n] below 1 raises
   [Invalid_argument]. *)
value approx_ratio_exp : int -> ratio -> string;;

(* [approx_ratio_exp] at [get_floating_precision ()], less a leading [+]. *)
value float_of_rational_string : ratio -> string;;

(* As for [big_int]. *)
value sys_string_of_ratio : int -> string -> ratio -> string -> string
and sys_ratio_of_string : int -> string -> int -> int -> ratio
and print_ratio : ratio -> unit
and sys_print_ratio : int -> string -> ratio -> string -> unit;;
