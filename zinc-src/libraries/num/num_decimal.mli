(* Internal: fractions in decimal, for [ratio]. Each function takes a numerator and a positive
   denominator, and is described there. *)

#open "big_int";;

(* [round_ratio] and [msd_ratio]. *)
value nearest : big_int -> big_int -> big_int
and order_of_magnitude : big_int -> big_int -> int;;

(* [approx_ratio_fix] and [approx_ratio_exp], which first take a number of digits. *)
value fixed : int -> big_int -> big_int -> string
and floating : int -> big_int -> big_int -> string;;
