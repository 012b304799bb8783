#open "big_int";;

let nearest n d =
  let twice = mult_int_big_int 2 in
  let size = div_big_int (add_big_int (twice (abs_big_int n)) d) (twice d) in
  if sign_big_int n < 0 then minus_big_int size else size;;

(* Applies [f] to the two parts of the size of n/d, times 10 to the power [shift]. *)
let shifted f shift n d =
  if shift >= 0 then f (base_power_big_int 10 shift (abs_big_int n)) d
  else f (abs_big_int n) (base_power_big_int 10 (- shift) d);;

(* The lengths in bits give a guess, which is one off at most. *)
let order_of_magnitude n d =
  let reaches power = shifted ge_big_int (- power) n d in
  let bits = bit_length_big_int n - bit_length_big_int d in
  let guess = int_of_float (floor (float_of_int bits *. log10 2.0)) in
  if sign_big_int n = 0 then 0
  else if not reaches guess then guess - 1
  else if reaches (guess + 1) then guess + 1
  else guess;;

let sign n = if sign_big_int n < 0 then "-" else "+";;

(* The digits of an integer, with the point before the last [places], and a digit before that. *)
let with_point places integer =
  let digits = string_of_big_int integer in
  let padded = num_numeral.zeros (max 0 (places - string_length digits + 1)) ^ digits in
  let point = string_length padded - places in
  concat [sub_string padded 0 point; "."; sub_string padded point places];;

let fixed places n d =
  if sign_big_int n = 0 then "+0"
  else if places >= 0 then sign n ^ with_point places (shifted nearest places n d)
  else
    let whole = string_of_big_int (div_big_int (abs_big_int n) d) in
    let kept = string_length whole + places in
    sign n ^ (if kept > 0 then sub_string whole 0 kept else "0");;

let floating digits n d =
  let exponent = if sign_big_int n = 0 then 0 else order_of_magnitude n d + 1 in
  (* The difference below must not wrap round. *)
  if digits > max_int / 2 then raise Out_of_memory;
  concat [sign n; with_point digits (shifted nearest (digits - exponent) n d); "e";
          string_of_int exponent];;
