(* The common operations first try two [Int]s, without calling a primitive. The rest goes to
   [big_int], or to [ratio] if either operand is a fraction. *)

#open "big_int";;
#open "ratio";;
#open "arith_status";;

(* Conversions *)

let num_of_int n = Int n;;

let num_of_big_int n = if is_int_big_int n then Int (int_of_big_int n) else Big_int n;;

let num_of_nat n = num_of_big_int (big_int_of_nat n);;

let num_of_ratio r =
  cautious_set_ratio_normalized r;
  if eq_big_int (denominator_ratio r) unit_big_int then num_of_big_int (numerator_ratio r)
  else Ratio r;;

let int_of_num = function Int n -> n | Big_int n -> int_of_big_int n | Ratio r -> int_of_ratio r;;

let big_int_of_num = function
    Int n -> big_int_of_int n
  | Big_int n -> n
  | Ratio r -> big_int_of_ratio r;;

let ratio_of_num = function Ratio r -> r | n -> ratio_of_big_int (big_int_of_num n);;

let nat_of_num = function Ratio r -> nat_of_ratio r | n -> nat_of_big_int (big_int_of_num n);;

let float_of_num = function
    Int n -> float_of_int n
  | Big_int n -> float_of_big_int n
  | Ratio r -> float_of_ratio r;;

let num_of_float x = num_of_ratio (ratio_of_float x);;

(* Forms *)

let is_ratio = function Ratio _ -> true | _ -> false;;

(* An integer stays as it is, in its simplest form. *)
let of_fraction f = function
    Int _ as n -> n
  | Big_int n -> num_of_big_int n
  | Ratio r -> f r;;

let normalize_num n = of_fraction (fun r -> num_of_ratio (normalize_ratio r)) n;;

let numerator_num n =
  of_fraction (fun r -> num_of_big_int (numerator_ratio (normalize_ratio r))) n;;

let denominator_num = function
    Ratio r -> num_of_big_int (denominator_ratio (normalize_ratio r))
  | _ -> Int 1;;

let is_integer_num = function Ratio r -> is_integer_ratio r | _ -> true;;

let rounded f n = of_fraction (fun r -> num_of_big_int (f r)) n;;

let integer_num n = rounded integer_ratio n
and floor_num n = rounded floor_ratio n
and ceiling_num n = rounded ceiling_ratio n
and round_num n = rounded round_ratio n;;

(* Order *)

let sign_num = function
    Int n -> if n < 0 then -1 else if n > 0 then 1 else 0
  | Big_int n -> sign_big_int n
  | Ratio r -> sign_ratio r;;

let compare_num a b =
  match a, b with
    Int x, Int y -> if x < y then -1 else if x > y then 1 else 0
  | Ratio x, Ratio y -> compare_ratio x y
  | _, Ratio y -> compare_big_int_ratio (big_int_of_num a) y
  | Ratio x, _ -> - compare_big_int_ratio (big_int_of_num b) x
  | _ -> compare_big_int (big_int_of_num a) (big_int_of_num b);;

let eq_num a b =
  match a, b with
    Int x, Int y -> x = y
  | Ratio x, Ratio y -> eq_ratio x y
  | _ -> compare_num a b = 0;;

let lt_num a b = compare_num a b < 0
and le_num a b = compare_num a b <= 0
and gt_num a b = compare_num a b > 0
and ge_num a b = compare_num a b >= 0;;

let min_num a b = if le_num a b then a else b
and max_num a b = if ge_num a b then a else b;;

(* Arithmetic *)

let general on_integers on_ratios a b =
  if is_ratio a || is_ratio b then num_of_ratio (on_ratios (ratio_of_num a) (ratio_of_num b))
  else num_of_big_int (on_integers (big_int_of_num a) (big_int_of_num b));;

(* A sum has wrapped round if its sign is that of neither operand. *)
let add_num a b =
  match a, b with
    Int x, Int y when ((x + y) lxor x) land ((x + y) lxor y) >= 0 -> Int (x + y)
  | _ -> general add_big_int add_ratio a b;;

let sub_num a b =
  match a, b with
    Int x, Int y when (x lxor y) land ((x - y) lxor x) >= 0 -> Int (x - y)
  | _ -> general sub_big_int sub_ratio a b;;

let is_half_size n = n > -0x80000000 && n < 0x80000000;;

let mult_num a b =
  match a, b with
    Int x, Int y when is_half_size x && is_half_size y -> Int (x * y)
  | _ -> general mult_big_int mult_ratio a b;;

let div_num a b =
  num_of_ratio
    (if is_ratio a || is_ratio b then div_ratio (ratio_of_num a) (ratio_of_num b)
     else create_ratio (big_int_of_num a) (big_int_of_num b));;

let minus_num n = sub_num (Int 0) n
and square_num n = mult_num n n
and succ_num n = add_num n (Int 1)
and pred_num n = sub_num n (Int 1);;

let abs_num = function
    Ratio r -> num_of_ratio (abs_ratio r)
  | n -> num_of_big_int (abs_big_int (big_int_of_num n));;

let incr_num cell = cell := succ_num !cell
and decr_num cell = cell := pred_num !cell;;

(* Division that rounds down is that of [big_int] where the divisor is positive. *)
let divides_as_integers a b = not (is_ratio a || is_ratio b) && sign_num b <> 0;;

let quo_num a b =
  match a, b with
    Int x, Int y when x >= 0 && y > 0 -> Int (x / y)
  | _ when divides_as_integers a b ->
      let x = big_int_of_num a and y = big_int_of_num b in
      num_of_big_int
        (if sign_big_int y > 0 then div_big_int x y
         else div_big_int (minus_big_int x) (minus_big_int y))
  | _ -> floor_num (div_num a b);;

let mod_num a b =
  match a, b with
    Int x, Int y when x >= 0 && y > 0 -> Int (x mod y)
  | _ when divides_as_integers a b ->
      let y = big_int_of_num b in
      let rest = mod_big_int (big_int_of_num a) y in
      num_of_big_int
        (if sign_big_int y < 0 && sign_big_int rest > 0 then add_big_int rest y else rest)
  | _ -> sub_num a (mult_num b (quo_num a b));;

let power_num base exponent =
  if is_ratio exponent then invalid_arg "power_num";
  let times = abs_big_int (big_int_of_num exponent) and inverts = sign_num exponent < 0 in
  match base with
    Ratio r when not inverts -> num_of_ratio (power_ratio_positive_big_int r times)
  | Ratio r when sign_ratio r <> 0 ->
      num_of_ratio (power_ratio_positive_big_int (inverse_ratio r) times)
  | _ ->
      let raised = power_big_int_positive_big_int (big_int_of_num base) times in
      if inverts then num_of_ratio (create_normalized_ratio unit_big_int raised)
      else num_of_big_int raised;;

(* Text *)

let num_of_string text =
  try num_of_ratio (ratio_of_string text) with Failure _ -> failwith "num_of_string";;

let as_printed n = if get_normalize_ratio_when_printing () then normalize_num n else n;;

let string_of_num n =
  match as_printed n with
    Int n -> string_of_int n
  | Big_int n when get_approx_printing () -> approx_big_int (get_floating_precision ()) n
  | Big_int n -> string_of_big_int n
  | Ratio r -> string_of_ratio r;;

let approx_num_fix places n = approx_ratio_fix places (ratio_of_num n)
and approx_num_exp digits n = approx_ratio_exp digits (ratio_of_num n);;

let print_num n = format.print_string (string_of_num n);;

let sys_print_num base before n after =
  match as_printed n with
    Ratio r -> sys_print_ratio base before r after
  | whole -> sys_print_big_int base before (big_int_of_num whole) after;;

(* Operators *)

let prefix +/ = add_num
and prefix -/ = sub_num
and prefix */ = mult_num
and prefix // = div_num
and prefix **/ = power_num
and prefix =/ = eq_num
and prefix </ = lt_num
and prefix <=/ = le_num
and prefix >/ = gt_num
and prefix >=/ = ge_num;;

let prefix <>/ a b = not eq_num a b;;
