(* The flags that govern the fractions of [ratio] and [num]. *)

(* Prints them all on standard output, for people to read. *)
value arith_status : unit -> unit;;

(* At first [true]: a denominator of 0 raises
   [Failure "NAME infinite or undefined rational number"], where NAME is a function. When it is
   [false], n/0 is a value, which reduces to 1/0, -1/0 or 0/0. The first two compare as infinities.
   Rounding such a value, or approximating it in decimal, still fails. *)
value get_error_when_null_denominator : unit -> bool
and set_error_when_null_denominator : bool -> unit;;

(* At first [false]. When it is [true], the result of every operation is reduced, and [num] gives a
   whole one as [Int] or [Big_int]. Set it for a long computation whose fractions would grow. *)
value get_normalize_ratio : unit -> bool
and set_normalize_ratio : bool -> unit;;

(* At first [true]. When it is [false], [Int 4 // Int 6] prints as [4/6]. *)
value get_normalize_ratio_when_printing : unit -> bool
and set_normalize_ratio_when_printing : bool -> unit;;

(* At first [false]. When it is [true], [string_of_num] and [string_of_ratio] show a fraction as
   [float_of_rational_string] does, and the first shows a [Big_int] as [approx_big_int] does. *)
value get_approx_printing : unit -> bool
and set_approx_printing : bool -> unit;;

(* At first 12: the digits of those approximations, and of [float_of_ratio]. *)
value get_floating_precision : unit -> int
and set_floating_precision : int -> unit;;
