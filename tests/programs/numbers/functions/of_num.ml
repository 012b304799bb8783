(* Every function of num. The expected values are those of its interface. *)
#open "big_int";;
#open "num";;
#open "expect";;

(* A number with its form, and as it is stored. *)
let nums = all (function
    Int n -> string_of_int n
  | Big_int n -> "B" ^ string_of_big_int n
  | Ratio r ->
      string_of_big_int (ratio.numerator_ratio r) ^ ":"
      ^ string_of_big_int (ratio.denominator_ratio r));;
let big n = Big_int (big_int_of_int n) and n = num_of_string;;
let over a b = Ratio (ratio.create_ratio (big_int_of_int a) (big_int_of_int b));;
let top = Int max_int and bottom = Int min_int;;
let zero name = "F " ^ name ^ " infinite or undefined rational number";;

do_list (fun operations ->
  let apply a b () = map (fun f -> f a b) operations in
  nums "8 4 12 6:2 36" (apply (Int 6) (Int 2));
  nums "8 4 12 6:2 36" (apply (big 6) (big 2));
  nums "-1:2 3:2 -1:2 -1:2 2" (apply (over 1 2) (Int (-1)));
  nums "B4611686018427387904 4611686018427387902 4611686018427387903 4611686018427387903 \
        4611686018427387903" (apply top (Int 1));
  nums "B-4611686018427387905 -4611686018427387903 B4611686018427387904 B4611686018427387904 \
        -1:4611686018427387904" (apply bottom (Int (-1))))
  [[add_num; sub_num; mult_num; div_num; power_num];
   [prefix +/; prefix -/; prefix */; prefix //; prefix **/]];;
nums "B4611686018427387904 B4611686018427387904 -1 0 4611686014132420609" (fun () ->
  [Int 0 -/ bottom; Int (-0x80000000) */ Int (-0x80000000); top +/ bottom; n "1e30" -/ n "1e30";
   square_num (Int 0x7FFFFFFF)]);;
nums "-3 3 2:4 -2:4 4 2 B-4611686018427387905" (fun () ->
  [minus_num (big 3); abs_num (big (-3)); abs_num (over (-2) 4); minus_num (over 2 4);
   succ_num (big 3); pred_num (Int 3); pred_num bottom]);;
nums "3:2" (fun () ->
  let cell = ref (over 1 2) in incr_num cell; incr_num cell; decr_num cell; [!cell]);;
nums "19" (fun () -> [Int 1 +/ Int 2 */ Int 3 **/ Int 2]);;
topic "arithmetic";;

do_list (fun (wanted, a, b) -> nums wanted (fun () -> [quo_num a b; normalize_num (mod_num a b)]))
  ["3 1", Int 7, Int 2; "-4 -1", Int 7, big (-2); "0 -1", Int (-1), Int (-2);
   "B4611686018427387904 0", bottom, Int (-1); "-1 B-999999999999999999999", Int 1, n "-1e21";
   "-4 1:2", over (-7) 2, Int 1; "-2 -1:3", Int 1, over (-2) 3;
   zero "create_ratio", Int 1, Int 0; zero "inverse_ratio", over 1 2, Int 0];;
nums (zero "create_ratio") (fun () -> [n "1e30" // big 0]);;
nums (zero "inverse_ratio") (fun () -> [Int 1 // over 0 2]);;
topic "division";;

nums "1 1 1:8 -1:8 9:4 -1 1" (fun () ->
  [Int 0 **/ Int 0; over 2 3 **/ Int 0; Int 2 **/ Int (-3); Int (-2) **/ big (-3);
   over 2 3 **/ Int (-2); Int (-1) **/ pred_num (n "-1e30"); Int 1 **/ bottom]);;
nums "IA power_num" (fun () -> [Int 2 **/ over 2 1]);;
nums (zero "create_normalized_ratio") (fun () -> [Int 0 **/ Int (-1)]);;
nums (zero "create_normalized_ratio") (fun () -> [over 0 2 **/ Int (-1)]);;
nums "no memory" (fun () -> [Int 2 **/ n "1e30"]);;
nums "no memory" (fun () -> [over 1 2 **/ bottom]);;
topic "powers";;

let roundings = [integer_num; floor_num; ceiling_num; round_num];;
nums "-2 -3 -2 -3" (fun () -> map (fun f -> f (over (-5) 2)) roundings);;
nums "5 5 5 5" (fun () -> map (fun f -> f (big 5)) roundings);;
nums "2 5 -1:2 -1 2 5 1" (fun () ->
  map normalize_num [over 4 2; big 5; over 2 (-4)] @
  [numerator_num (over 2 (-4)); denominator_num (over 2 (-4)); numerator_num (big 5);
   denominator_num (n "1e30")]);;
bools "true true false" (fun () -> map is_integer_num [big 1; over 4 2; over 1 2]);;
topic "forms";;

ints "-1 0 1 -1 1 -1 0 1" (fun () ->
  map sign_num [Int (-7); big 0; over 1 9] @
  [compare_num bottom top; compare_num (over 3 2) (Int 1); compare_num (Int 1) (over 3 2);
   compare_num (big 2) (Int 2); compare_num (over 1 2) (over 1 3)]);;
do_list (fun tests ->
  let apply a b () = map (fun f -> f a b) tests in
  bools "false true true false false" (apply top (n "1e30"));
  bools "true false true false true" (apply (over 4 2) (big 2));
  bools "true false true false true" (apply (over 1 2) (over 2 4)))
  [[eq_num; lt_num; le_num; gt_num; ge_num];
   [prefix =/; prefix </; prefix <=/; prefix >/; prefix >=/]];;
bools "true false" (fun () -> [Int 1 <>/ Int 2; Int 1 <>/ big 1]);;
nums "1 2 B2 B2" (fun () ->
  [min_num (Int 2) (Int 1); max_num (Int 1) (Int 2); min_num (big 2) (Int 2);
   max_num (big 2) (Int 2)]);;
topic "order";;

nums "1 2 3 2:4 4 3 1:10" (fun () ->
  [num_of_int 1; num_of_big_int (big_int_of_num (over 4 2)); num_of_ratio (ratio_of_num (Int 3));
   num_of_ratio (ratio_of_num (over 2 4)); num_of_nat (nat_of_num (over 8 2)); num_of_float 3.0;
   num_of_float 0.1]);;
ints "1 2 3" (fun () -> map int_of_num [Int 1; big 2; over 6 2]);;
ints "F int_of_big_int" (fun () -> [int_of_num (n "1e30")]);;
nums "F big_int_of_ratio" (fun () -> [Big_int (big_int_of_num (over 1 2))]);;
nums "F nat_of_big_int" (fun () -> [num_of_nat (nat_of_num (Int (-1)))]);;
floats "1.0 1e+30 0.25" (fun () -> map float_of_num [Int 1; n "1e30"; over 1 4]);;
topic "conversions";;

nums "12 -3:4 B1000000000000000000000" (fun () -> map n ["12"; "3/-4"; "1e21"]);;
do_list (fun text -> nums "F num_of_string" (fun () -> [n text])) ["x"; "1/0"; "1/"];;
nums "no memory" (fun () -> [n "1e9999999999999"]);;
texts "2 -1/2 5 +5.00 +0.50e1" (fun () ->
  map string_of_num [over 4 2; over (-2) 4; big 5] @
  [approx_num_fix 2 (Int 5); approx_num_exp 2 (big 5)]);;
topic "text";;

print_num (over 2 4); sys_print_num 16 " <" (over 510 2) ">"; sys_print_num 2 " <" (over 1 2) ">";
format__print_newline ();;

let name = "num";;
