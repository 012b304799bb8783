(* Every function of big_int. The expected values are those of its interface. *)
#open "big_int";;
#open "expect";;

let bigs = all string_of_big_int;;
let b = big_int_of_string and i = big_int_of_int and two_to = power_int_positive_int 2;;
let top = i max_int and bottom = i min_int and huge = b "1e30";;

bigs "0 1 -1 4611686018427387904 4611686018427387904 5" (fun () ->
  [zero_big_int; unit_big_int; minus_big_int (i 1); minus_big_int bottom; abs_big_int bottom;
   abs_big_int (i 5)]);;
bigs "4611686018427387904 -4611686018427387905 9223372036854775806 -9223372036854775807" (fun () ->
  [succ_big_int top; pred_big_int bottom; add_big_int top top; sub_big_int bottom top]);;
bigs "4611686018427387904 21267647932558653966460912964485513216 0 4611686018427387905" (fun () ->
  [mult_big_int bottom (i (-1)); square_big_int bottom; mult_int_big_int 0 huge;
   add_int_big_int 2 top]);;
bigs "0 3 4 1000000000000000 999999999999999" (fun () ->
  map sqrt_big_int [i 0; i 15; i 16; huge; pred_big_int huge]);;
bigs "IA sqrt_big_int" (fun () -> [sqrt_big_int (minus_big_int huge)]);;
bigs "0 6 4611686018427387904 1073741824" (fun () ->
  [gcd_big_int (i 0) (i 0); gcd_big_int (i (-12)) (i (-18)); gcd_big_int bottom (i 0);
   gcd_big_int huge (two_to 100)]);;
topic "arithmetic";;

let divides wanted x y =
  bigs wanted (fun () -> let (q, r) = quomod_big_int x y in [q; r]);
  bigs wanted (fun () -> [div_big_int x y; mod_big_int x y]);;
divides "-3 1" (i 7) (i (-2));;
divides "4 1" (i (-7)) (i (-2));;
divides "1 1" (i (-1)) (i (-2));;
divides "4611686018427387904 0" bottom (i (-1));;
divides "1 4611686018427387903" (i (-1)) bottom;;
divides "-1 0" bottom (two_to 62);;
divides "1 999999999999999999999999999999" (i (-1)) (minus_big_int huge);;
divides "by zero" huge (i 0);;
bigs "by zero" (fun () -> [div_big_int (i 1) (i 0)]);;
topic "division";;

bigs "1 -8 1 0 1 -1 1" (fun () ->
  [power_int_positive_int 0 0; power_big_int_positive_int (i (-2)) 3;
   power_big_int_positive_int huge 0; power_int_positive_big_int 0 huge;
   power_int_positive_big_int (-1) huge; power_int_positive_big_int (-1) (succ_big_int huge);
   power_big_int_positive_big_int (i 1) huge]);;
bigs "IA power_int_positive_int" (fun () -> [power_int_positive_int 1 (-1)]);;
bigs "IA power_big_int_positive_int" (fun () -> [power_big_int_positive_int huge (-1)]);;
bigs "IA power_int_positive_big_int" (fun () -> [power_int_positive_big_int 2 bottom]);;
bigs "IA power_big_int_positive_big_int" (fun () -> [power_big_int_positive_big_int top bottom]);;
bigs "-56 7 0" (fun () ->
  [base_power_big_int 2 3 (i (-7)); base_power_big_int 2 0 (i 7);
   base_power_big_int 10 max_int (i 0)]);;
bigs "IA base_power_big_int" (fun () -> [base_power_big_int 2 (-1) (i 8)]);;
do_list (fun f -> bigs "no memory" (fun () -> [f ()]))
  [(fun () -> two_to max_int); (fun () -> power_int_positive_big_int 3 huge);
   (fun () -> power_big_int_positive_int huge (1 lsl 58)); (fun () -> b "1e99999999999999999999");
   (fun () -> base_power_big_int 2 (1 lsl 50) top)];;
topic "powers";;

ints "-1 0 1 -1 1 1 -1 0" (fun () ->
  map sign_big_int [minus_big_int huge; i 0; top] @
  [compare_big_int bottom top; compare_big_int huge top; compare_big_int top (minus_big_int huge);
   compare_big_int (minus_big_int huge) (pred_big_int bottom); compare_big_int huge (b "10e29")]);;
let tests = [eq_big_int; lt_big_int; le_big_int; gt_big_int; ge_big_int];;
bools "false true true false false" (fun () -> map (fun f -> f top huge) tests);;
bools "true false true false true" (fun () -> map (fun f -> f huge (b "1e30")) tests);;
bigs "-4611686018427387904 2" (fun () -> [min_big_int huge bottom; max_big_int (i 2) (i 1)]);;
(* The optimiser knows that a sum is an integer, and must not think so of what it is compared to. *)
let above n x = gt_big_int (big_int_of_int (n + 1)) x;;
bools "true false" (fun () -> [above 0 (minus_big_int huge); above (max_int - 1) huge]);;
topic "order";;

bools "true true false true" (fun () ->
  map is_int_big_int [top; bottom; succ_big_int top; minus_big_int (two_to 62)]);;
ints "-4611686018427387904" (fun () -> [int_of_big_int (succ_big_int (pred_big_int bottom))]);;
ints "F int_of_big_int" (fun () -> [int_of_big_int (succ_big_int top)]);;
ints "1 1 2" (fun () -> map num_digits_big_int [i 0; pred_big_int (two_to 64); two_to 64]);;
bigs "0 4611686018427387904" (fun () ->
  map (fun n -> big_int_of_nat (nat_of_big_int n)) [i 0; two_to 62]);;
bigs "F nat_of_big_int" (fun () -> [big_int_of_nat (nat_of_big_int (i (-1)))]);;
floats "-3.0 1e+30 inf.0 -inf.0" (fun () ->
  map float_of_big_int [i (-3); huge; two_to 1024; b "-1e400"]);;
(* A tie goes to the even float, and the least excess over a tie goes up. *)
do_list (fun bits ->
  let tie = add_big_int (two_to bits) (two_to (bits - 53)) and low = ldexp 1.0 bits in
  bools "true true" (fun () ->
    [float_of_big_int tie = low;
     float_of_big_int (succ_big_int tie) = low +. ldexp 1.0 (bits - 52)]))
  [60; 62; 63; 64; 127; 128; 200; 1023];;
bigs "-3 123456789012000" (fun () -> map big_int_of_float [-3.0; 123456789012345.0]);;
bigs "F sys_nat_of_string" (fun () -> [big_int_of_float 0.5]);;
topic "conversions";;

bigs "0 0 5 5 -1234 12 0 0 1" (fun () ->
  map b [""; "-"; "5."; ".5e+1"; " -1 2\\\n3\t4"; "1200e-2";
         "0e99999999999999999999"; "0.0"; "1e"]);;
do_list (fun text -> bigs "F invalid digit" (fun () -> [b text]))
  ["0x1"; "1_0"; "1E3"; "A"; "--1"; "1-"; "1.2.3"; "1e2e3"; "1e1.5"; "1/1"; "1\000"];;
do_list (fun text -> bigs "F sys_nat_of_string" (fun () -> [b text]))
  ["1.5"; "10e-2"; "1e-99999999999999999999"];;
bigs "255 -24 5 30" (fun () ->
  [sys_big_int_of_string 16 "xFFx" 1 2; sys_big_int_of_string 2 "-1.1e4" 0 6;
   simple_big_int_of_string 2 "101" 0 3; simple_big_int_of_string 16 "1E" 0 2]);;
do_list (fun text -> bigs "F invalid digit" (fun () -> [simple_big_int_of_string 16 text 0 2]))
  ["1."; "1e"; "ff"; "1G"];;
do_list (fun (base, start, length) ->
  bigs "IA sys_big_int_of_string" (fun () -> [sys_big_int_of_string base "11" start length]))
  [1, 0, 2; 17, 0, 2; 10, -1, 2; 10, 1, 2; 10, 1, -1; 10, max_int, max_int];;
topic "reading";;

texts "[-FF] 0 10000000000000000" (fun () ->
  [sys_string_of_big_int 16 "[" (i (-255)) "]"; sys_string_of_big_int 2 "" (i 0) "";
   sys_string_of_big_int 16 "" (two_to 64) ""]);;
texts "IA sys_string_of_big_int" (fun () -> [sys_string_of_big_int 17 "" top ""]);;
texts "1.2346e8 -1.3e2 1.2000e1 1.00e5 0.00e0 7.e0" (fun () ->
  map (fun (n, x) -> approx_big_int n (i x)) [5, 123456789; 2, -125; 5, 12; 3, 99999; 3, 0; 1, 7]);;
texts "IA approx_big_int" (fun () -> [approx_big_int 0 top]);;
texts "no memory" (fun () -> [approx_big_int max_int top]);;
topic "writing";;

print_big_int (i (-12)); sys_print_big_int 8 " <" (i 8) ">"; format__print_newline ();;

let name = "big_int";;
