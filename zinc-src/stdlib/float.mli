(* Floats. They are IEEE 754 doubles, and no operation on them raises an exception. *)

value prefix +. : float -> float -> float = 2 "%FloatAdd"
and add_float : float -> float -> float = 2 "%FloatAdd"
and prefix -. : float -> float -> float = 2 "%FloatSub"
and sub_float : float -> float -> float = 2 "%FloatSub"
and prefix *. : float -> float -> float = 2 "%FloatMul"
and mult_float : float -> float -> float = 2 "%FloatMul"
and prefix /. : float -> float -> float = 2 "%FloatDiv"
and div_float : float -> float -> float = 2 "%FloatDiv"
and minus_float : float -> float = 1 "%FloatNeg";;

(* The same again. Those of [int] hide them until [#open "float"]. *)
value prefix + : float -> float -> float = 2 "%FloatAdd"
and prefix - : float -> float -> float = 2 "%FloatSub"
and prefix * : float -> float -> float = 2 "%FloatMul"
and prefix / : float -> float -> float = 2 "%FloatDiv"
and minus : float -> float = 1 "%FloatNeg";;

(* IEEE comparisons: a NaN is unequal to everything, itself included. *)
value prefix =. : float -> float -> bool = 2 "%FloatEq"
and eq_float : float -> float -> bool = 2 "%FloatEq"
and prefix <>. : float -> float -> bool = 2 "%FloatNe"
and neq_float : float -> float -> bool = 2 "%FloatNe"
and prefix <. : float -> float -> bool = 2 "%FloatLt"
and lt_float : float -> float -> bool = 2 "%FloatLt"
and prefix >. : float -> float -> bool = 2 "%FloatGt"
and gt_float : float -> float -> bool = 2 "%FloatGt"
and prefix <=. : float -> float -> bool = 2 "%FloatLe"
and le_float : float -> float -> bool = 2 "%FloatLe"
and prefix >=. : float -> float -> bool = 2 "%FloatGe"
and ge_float : float -> float -> bool = 2 "%FloatGe";;

(* C's [pow], under three names, then its [atan2] and [fmod]. *)
value prefix ** : float -> float -> float = 2 "float_power"
and prefix **. : float -> float -> float = 2 "float_power"
and power : float -> float -> float = 2 "float_power"
and atan2 : float -> float -> float = 2 "float_atan2"
and mod_float : float -> float -> float = 2 "float_mod";;

(* As in C. Angles are in radians. *)
value abs_float : float -> float = 1 "%FloatAbs"
and sqrt : float -> float = 1 "%FloatSqrt"
and exp : float -> float = 1 "float_exp"
and log : float -> float = 1 "float_log"
and log10 : float -> float = 1 "float_log10"
and sin : float -> float = 1 "float_sin"
and cos : float -> float = 1 "float_cos"
and tan : float -> float = 1 "float_tan"
and asin : float -> float = 1 "float_asin"
and acos : float -> float = 1 "float_acos"
and atan : float -> float = 1 "float_atan"
and sinh : float -> float = 1 "float_sinh"
and cosh : float -> float = 1 "float_cosh"
and tanh : float -> float = 1 "float_tanh"
and floor : float -> float = 1 "float_floor"
and ceil : float -> float = 1 "float_ceil";;

(* [frexp x] is a mantissa and an exponent of 2, which [ldexp] puts together again. *)
value frexp : float -> float * int = 1 "float_frexp"
and ldexp : float -> int -> float = 2 "float_ldexp";;

(* The fraction and the whole part. *)
value modf : float -> float * float = 1 "float_modf";;

(* [int_of_float] rounds toward zero. *)
value int_of_float : float -> int = 1 "%IntOfFloat"
and float_of_int : int -> float = 1 "%FloatOfInt";;

(* C's "%.12g", with ".0" added if that has no point and no exponent. *)
value string_of_float : float -> string = 1 "string_of_float";;

(* Never fails: it skips blanks and reads the longest number that it can, or else gives [0.0]. *)
value float_of_string : string -> float = 1 "float_of_string";;

(* Internal: C's formatting, with a format of one conversion such as "%8.3f". *)
value format_float : string -> float -> string = 2 "format_float";;
