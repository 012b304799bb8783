#open "num_numeral";;

(* runtime/primitives/big_numbers.hpp gives the representation, which a [nat] shares. *)
type big_int == obj.obj;;

value power : big_int -> big_int -> big_int = 2 "big_power"
and to_digits : int -> big_int -> string = 2 "big_to_digits"
and of_digits : int -> string -> big_int = 2 "big_of_digits";;

let zero_big_int = big_int_of_int 0
and unit_big_int = big_int_of_int 1;;

(* Order *)

let compare_big_int a b =
  let order = compare a b in
  if order < 0 then -1 else if order > 0 then 1 else 0;;

let sign_big_int a = compare_big_int a zero_big_int;;

let min_big_int a b = if le_big_int a b then a else b
and max_big_int a b = if ge_big_int a b then a else b;;

(* Arithmetic *)

let minus_big_int a = sub_big_int zero_big_int a;;

let abs_big_int a = if sign_big_int a < 0 then minus_big_int a else a;;

let succ_big_int a = add_int_big_int 1 a
and pred_big_int a = add_int_big_int (-1) a
and square_big_int a = mult_big_int a a;;

let checked_power caller base exponent =
  if sign_big_int exponent < 0 then invalid_arg caller else power base exponent;;

let power_int_positive_int base exponent =
  checked_power "power_int_positive_int" (big_int_of_int base) (big_int_of_int exponent)
and power_big_int_positive_int base exponent =
  checked_power "power_big_int_positive_int" base (big_int_of_int exponent)
and power_int_positive_big_int base exponent =
  checked_power "power_int_positive_big_int" (big_int_of_int base) exponent
and power_big_int_positive_big_int base exponent =
  checked_power "power_big_int_positive_big_int" base exponent;;

let base_power_big_int base n a =
  if n < 0 then invalid_arg "base_power_big_int"
  else if n = 0 || sign_big_int a = 0 then a
  else mult_big_int a (power_int_positive_int base n);;

(* Other numbers *)

let is_int_big_int a = not obj.is_block a;;

let num_digits_big_int a = max 1 ((bit_length_big_int a + 63) / 64);;

let nat_of_big_int a =
  if sign_big_int a < 0 then failwith "nat_of_big_int" else (obj.magic_obj a : nat.nat);;

let big_int_of_nat (n : nat.nat) = obj.repr n;;

(* Reading *)

let big_int_of_digits base numeral =
  let magnitude = of_digits base numeral.digits in
  if numeral.negative then minus_big_int magnitude else magnitude;;

let read caller scan base text start length =
  require caller base text start length;
  let numeral = scan base text start (start + length) in
  if numeral.scale < 0 then failwith "sys_nat_of_string"
  else base_power_big_int base numeral.scale (big_int_of_digits base numeral);;

let sys_big_int_of_string base text start length =
  read "sys_big_int_of_string" decimal base text start length
and simple_big_int_of_string base text start length =
  read "simple_big_int_of_string" whole base text start length;;

let big_int_of_string text = sys_big_int_of_string 10 text 0 (string_length text);;

let big_int_of_float x = big_int_of_string (string_of_float x);;

(* Writing *)

let string_of_big_int a = to_digits 10 a;;

let sys_string_of_big_int base before a after = concat [before; to_digits base a; after];;

let approx_big_int wanted a =
  if wanted < 1 then invalid_arg "approx_big_int";
  let digits = string_of_big_int (abs_big_int a) in
  let length = string_length digits in
  (* One digit more than is wanted, if rounding carries. *)
  let kept =
    if length <= wanted then digits ^ zeros (wanted - length)
    else if digits.[wanted] < '5' then sub_string digits 0 wanted
    else string_of_big_int (succ_big_int (of_digits 10 (sub_string digits 0 wanted))) in
  concat [(if sign_big_int a < 0 then "-" else ""); sub_string kept 0 1; ".";
          sub_string kept 1 (wanted - 1); "e";
          string_of_int (length - 1 + string_length kept - wanted)];;

let print_big_int a = format.print_string (string_of_big_int a);;

let sys_print_big_int base before a after =
  format.print_string (sys_string_of_big_int base before a after);;
