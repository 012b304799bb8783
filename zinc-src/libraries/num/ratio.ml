#open "big_int";;
#open "arith_status";;

(* Only [make] may build one, since the block has a tag by which the runtime knows to compare and
   hash its value (runtime/primitives/big_numbers.hpp). *)
type ratio = {mutable above : big_int; mutable below : big_int; mutable reduced : bool};;

value make : big_int -> big_int -> bool -> ratio = 3 "make_ratio";;

let numerator_ratio r = r.above
and denominator_ratio r = r.below
and is_normalized_ratio r = r.reduced
and sign_ratio r = sign_big_int r.above;;

(* Denominators of 0 *)

let undefined = "infinite or undefined rational number";;

let fail_undefined caller = failwith (concat [caller; " "; undefined]);;

let null_denominator r = sign_big_int r.below = 0;;

let verify_null_denominator r =
  null_denominator r && (not get_error_when_null_denominator () || failwith undefined);;

(* For what has no answer at n/0, whatever the flag. *)
let finite caller f r = if null_denominator r then fail_undefined caller else f r.above r.below;;

(* Reducing. Both quotients come before either assignment, in case memory runs out. *)

let set_ratio_normalized r =
  if not r.reduced then begin
    let common = gcd_big_int r.above r.below in
    if gt_big_int common unit_big_int then begin
      let above = div_big_int r.above common and below = div_big_int r.below common in
      r.above <- above;
      r.below <- below
    end;
    r.reduced <- true
  end;;

let cautious_set_ratio_normalized r = if get_normalize_ratio () then set_ratio_normalized r
and cautious_set_ratio_normalized_when_printing r =
  if get_normalize_ratio_when_printing () then set_ratio_normalized r;;

let normalize_ratio r = set_ratio_normalized r; r
and cautious_normalize_ratio r = cautious_set_ratio_normalized r; r
and cautious_normalize_ratio_when_printing r = cautious_set_ratio_normalized_when_printing r; r;;

let is_integer_ratio r = eq_big_int (normalize_ratio r).below unit_big_int;;

(* Making *)

let result above below reduced = cautious_normalize_ratio (make above below reduced);;

let create caller above below reduced =
  match sign_big_int below with
    -1 -> result (minus_big_int above) (minus_big_int below) reduced
  | 0 when get_error_when_null_denominator () -> fail_undefined caller
  | _ -> result above below reduced;;

let create_ratio above below = create "create_ratio" above below false
and create_normalized_ratio above below = create "create_normalized_ratio" above below true;;

let ratio_of_big_int n = make n unit_big_int true;;

let ratio_of_int n = ratio_of_big_int (big_int_of_int n)
and ratio_of_nat n = ratio_of_big_int (big_int_of_nat n);;

(* Arithmetic *)

let minus_ratio r = result (minus_big_int r.above) r.below r.reduced
and abs_ratio r = result (abs_big_int r.above) r.below r.reduced
and square_ratio r = result (square_big_int r.above) (square_big_int r.below) r.reduced
and inverse_ratio r = create "inverse_ratio" r.below r.above r.reduced;;

let crosswise f a b = f (mult_big_int a.above b.below) (mult_big_int b.above a.below);;

let add_ratio a b = result (crosswise add_big_int a b) (mult_big_int a.below b.below) false
and sub_ratio a b = result (crosswise sub_big_int a b) (mult_big_int a.below b.below) false
and mult_ratio a b = result (mult_big_int a.above b.above) (mult_big_int a.below b.below) false;;

let div_ratio a b = mult_ratio a (inverse_ratio b);;

let add_big_int_ratio n r = result (add_big_int (mult_big_int n r.below) r.above) r.below r.reduced
and mult_big_int_ratio n r = result (mult_big_int n r.above) r.below false;;

let div_big_int_ratio n r = mult_big_int_ratio n (inverse_ratio r)
and div_ratio_big_int r n = div_ratio r (ratio_of_big_int n);;

let add_int_ratio n r = add_big_int_ratio (big_int_of_int n) r
and mult_int_ratio n r = mult_big_int_ratio (big_int_of_int n) r
and div_int_ratio n r = div_big_int_ratio (big_int_of_int n) r
and div_ratio_int r n = div_ratio_big_int r (big_int_of_int n);;

let power caller r exponent =
  if sign_big_int exponent < 0 then invalid_arg caller;
  let raised part = power_big_int_positive_big_int part exponent in
  let base = if get_normalize_ratio () then normalize_ratio r else r in
  make (raised base.above) (raised base.below) base.reduced;;

let power_ratio_positive_int r n = power "power_ratio_positive_int" r (big_int_of_int n)
and power_ratio_positive_big_int r n = power "power_ratio_positive_big_int" r n;;

let report_sign_ratio r n = if sign_ratio r < 0 then minus_big_int n else n;;

(* Rounding *)

let integer_ratio r =
  finite "integer_ratio" (fun n d -> report_sign_ratio r (div_big_int (abs_big_int n) d)) r
and floor_ratio r = finite "floor_ratio" div_big_int r
and ceiling_ratio r =
  normalize_ratio r
  |> finite "ceiling_ratio" (fun n d -> minus_big_int (div_big_int (minus_big_int n) d))
and round_ratio r = finite "round_ratio" num_decimal.nearest r
and msd_ratio r = finite "msd_ratio" num_decimal.order_of_magnitude r;;

(* Order. The runtime's own is the same, but multiplies large numbers slowly. *)

let compare_ratio a b =
  if sign_ratio a * sign_ratio b <= 0 || null_denominator a || null_denominator b then compare a b
  else crosswise compare_big_int a b;;

let eq_ratio a b =
  set_ratio_normalized a;
  set_ratio_normalized b;
  eq_big_int a.above b.above && eq_big_int a.below b.below;;

let lt_ratio a b = compare_ratio a b < 0
and le_ratio a b = compare_ratio a b <= 0
and gt_ratio a b = compare_ratio a b > 0
and ge_ratio a b = compare_ratio a b >= 0;;

let min_ratio a b = if le_ratio a b then a else b
and max_ratio a b = if ge_ratio a b then a else b;;

let compare_big_int_ratio n r = compare_ratio (ratio_of_big_int n) (normalize_ratio r);;

let eq_big_int_ratio n r = is_integer_ratio r && eq_big_int n r.above
and lt_big_int_ratio n r = compare_big_int_ratio n r < 0
and le_big_int_ratio n r = compare_big_int_ratio n r <= 0
and gt_big_int_ratio n r = compare_big_int_ratio n r > 0
and ge_big_int_ratio n r = compare_big_int_ratio n r >= 0;;

(* Integers *)

let int_of_ratio r =
  if is_integer_ratio r && is_int_big_int r.above then int_of_big_int r.above
  else failwith "int_of_ratio: integer argument required";;

let big_int_of_ratio r = if is_integer_ratio r then r.above else failwith "big_int_of_ratio";;

let nat_of_ratio r =
  if is_integer_ratio r && sign_ratio r >= 0 then nat_of_big_int r.above
  else failwith "nat_of_ratio";;

(* Reading *)

(* A numerator and a denominator. *)
let decimal base text start stop =
  let numeral = num_numeral.decimal base text start stop in
  let scale = numeral.num_numeral.scale in
  (base_power_big_int base (max 0 scale) (big_int_of_digits base numeral),
   power_int_positive_int base (max 0 (- scale)));;

let sys_ratio_of_string base text start length =
  num_numeral.require "sys_ratio_of_string" base text start length;
  let stop = start + length in
  let bar = num_numeral.find '/' text start stop in
  let (a, b) = decimal base text start bar in
  let (c, d) =
    if bar = stop then (unit_big_int, unit_big_int) else decimal base text (bar + 1) stop in
  create "sys_ratio_of_string" (mult_big_int a d) (mult_big_int b c) false;;

let ratio_of_string text = sys_ratio_of_string 10 text 0 (string_length text);;

let ratio_of_float x = ratio_of_string (string_of_float x);;

(* Writing *)

let approx_ratio_fix places r = finite "approx_ratio_fix" (num_decimal.fixed places) r;;

let approx_ratio_exp digits r =
  if digits < 1 then invalid_arg "approx_ratio_exp"
  else finite "approx_ratio_exp" (num_decimal.floating digits) r;;

let float_of_rational_string r =
  let text = approx_ratio_exp (get_floating_precision ()) r in
  if text.[0] = '+' then sub_string text 1 (string_length text - 1) else text;;

let float_of_ratio r =
  if null_denominator r then float_of_int (sign_ratio r) /. 0.0
  else float_of_string (float_of_rational_string r);;

let sys_string_of_ratio base before r after =
  cautious_set_ratio_normalized_when_printing r;
  sys_string_of_big_int base before r.above (sys_string_of_big_int base "/" r.below after);;

let string_of_ratio r =
  cautious_set_ratio_normalized_when_printing r;
  if get_approx_printing () && not null_denominator r then float_of_rational_string r
  else sys_string_of_ratio 10 "" r "";;

let print_ratio r = format.print_string (string_of_ratio r);;

let sys_print_ratio base before r after =
  format.print_string (sys_string_of_ratio base before r after);;
