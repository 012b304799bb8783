(* Every function of ratio and arith_status. The expected values are those of the interfaces. *)
#open "big_int";;
#open "ratio";;
#open "arith_status";;
#open "expect";;

let stored x =
  string_of_big_int (numerator_ratio x) ^ ":" ^ string_of_big_int (denominator_ratio x);;
let ratios = all stored and bigs = all string_of_big_int;;
let i = big_int_of_int;;
let r n d = create_ratio (i n) (i d) and read = ratio_of_string;;
let zero name = "F " ^ name ^ " infinite or undefined rational number";;
let with_flag set wanted usual f = set wanted; f (); set usual;;

ratios "-6:4 6:4 -2:4 3:1 5:1 7:1" (fun () ->
  [r 6 (-4); r (-6) (-4); normalize_ratio (create_normalized_ratio (i 2) (i (-4))); ratio_of_int 3;
   ratio_of_big_int (i 5); ratio_of_nat (nat_of_big_int (i 7))]);;
ratios (zero "create_ratio") (fun () -> [r 1 0]);;
ratios (zero "create_normalized_ratio") (fun () -> [create_normalized_ratio (i 1) (i 0)]);;
ratios (zero "inverse_ratio") (fun () -> [div_ratio_int (r 1 2) 0]);;
ratios (zero "sys_ratio_of_string") (fun () -> [read "1/0.0"]);;
topic "making";;

ratios "-2:4 2:4 4:16 -4:2" (fun () ->
  [minus_ratio (r 2 4); abs_ratio (r (-2) 4); square_ratio (r (-2) 4); inverse_ratio (r (-2) 4)]);;
ratios "10:8 -2:8 3:8 4:6 1:2 3:4" (fun () ->
  map (fun f -> f (r 1 2) (r 3 4))
    [add_ratio; sub_ratio; mult_ratio; div_ratio; min_ratio; max_ratio]);;
ratios "11:4 6:4 8:3 -3:8" (fun () ->
  [add_int_ratio 2 (r 3 4); mult_int_ratio 2 (r 3 4); div_int_ratio 2 (r 3 4);
   div_ratio_int (r 3 4) (-2)]);;
ratios "11:4 6:4 8:3 3:8" (fun () ->
  [add_big_int_ratio (i 2) (r 3 4); mult_big_int_ratio (i 2) (r 3 4);
   div_big_int_ratio (i 2) (r 3 4); div_ratio_big_int (r 3 4) (i 2)]);;
ratios "-8:64 1:1 2:4 2:4" (fun () ->
  [power_ratio_positive_int (r (-2) 4) 3; power_ratio_positive_big_int (r 0 5) (i 0);
   min_ratio (r 2 4) (r 1 2); max_ratio (r 2 4) (r 1 2)]);;
ratios "IA power_ratio_positive_int" (fun () -> [power_ratio_positive_int (r 1 2) (-1)]);;
ratios "IA power_ratio_positive_big_int"
  (fun () -> [power_ratio_positive_big_int (r 1 2) (i (-1))]);;
bigs "-5 5" (fun () -> [report_sign_ratio (r (-1) 2) (i 5); report_sign_ratio (r 0 2) (i 5)]);;
topic "arithmetic";;

let after wanted f = ratios wanted (fun () -> let x = r 8 4 in let _ = f x in [x]);;
let reduces f = after "2:1" f and keeps f = after "8:4" f;;
reduces normalize_ratio; reduces set_ratio_normalized; reduces string_of_ratio;
reduces (eq_ratio (r 1 2)); reduces is_integer_ratio; reduces ceiling_ratio;
reduces (compare_big_int_ratio (i 1)); reduces (eq_big_int_ratio (i 1)); reduces int_of_ratio;
reduces big_int_of_ratio; reduces nat_of_ratio; reduces cautious_normalize_ratio_when_printing;
reduces cautious_set_ratio_normalized_when_printing;
keeps cautious_normalize_ratio; keeps cautious_set_ratio_normalized; keeps floor_ratio;
keeps (compare_ratio (r 1 2));;
with_flag set_normalize_ratio true false (fun () ->
  ratios "1:2 1:1 0:1" (fun () -> [r 2 4; add_ratio (r 1 2) (r 1 2); mult_int_ratio 0 (r 1 2)]));;
let early = r 8 4 and late = r 8 4 in
with_flag set_normalize_ratio true false (fun () ->
  cautious_set_ratio_normalized early;
  ratios "2:1 2:1" (fun () -> [early; cautious_normalize_ratio late]));;
with_flag set_normalize_ratio_when_printing false true (fun () ->
  keeps cautious_normalize_ratio_when_printing;
  keeps cautious_set_ratio_normalized_when_printing;
  texts "8/4" (fun () -> [string_of_ratio (r 8 4)]));;
bools "false true" (fun () -> map is_normalized_ratio [r 1 2; normalize_ratio (r 1 2)]);;
topic "reducing";;

do_list (fun (wanted, n, d) ->
  bigs wanted (fun () ->
    map (fun f -> f (r n d)) [integer_ratio; floor_ratio; ceiling_ratio; round_ratio]))
  ["0 0 1 1", 1, 2; "0 -1 0 -1", -1, 2; "-1 -2 -1 -1", -4, 3; "-2 -2 -2 -2", -6, 3;
   "0 0 0 0", 0, 7];;
ints "0 0 0 1 -1 -1 -2 2 400 -401" (fun () ->
  map (fun text -> msd_ratio (read text))
    ["0"; "1"; "9.99"; "10"; "0.99"; "0.1"; "0.099"; "-100"; "1e400"; "9e-401"]);;
ints "-2" (fun () -> [int_of_ratio (r 4 (-2))]);;
ints "F int_of_ratio: integer argument required" (fun () -> [int_of_ratio (read "1e30")]);;
bigs "F big_int_of_ratio" (fun () -> [big_int_of_ratio (r 1 2)]);;
bigs "F nat_of_ratio" (fun () -> [big_int_of_nat (nat_of_ratio (r (-2) 1))]);;
topic "rounding";;

ints "-1 0 1 -1 0 1 1" (fun () ->
  map sign_ratio [r 1 (-2); r 0 3; r 1 2] @
  [compare_ratio (r (-1) 2) (r (-1) 3); compare_ratio (r 0 2) (r 0 3);
   compare_ratio (r 1 9) (r (-5) 1); compare_big_int_ratio (i 1) (r 2 3)]);;
let tests = [eq_ratio; lt_ratio; le_ratio; gt_ratio; ge_ratio]
and mixed =
  [eq_big_int_ratio; lt_big_int_ratio; le_big_int_ratio; gt_big_int_ratio; ge_big_int_ratio];;
bools "false true true false false" (fun () -> map (fun f -> f (r 1 3) (r 1 2)) tests);;
bools "true false true false true" (fun () -> map (fun f -> f (r 2 4) (r 3 6)) tests);;
bools "false false false true true" (fun () -> map (fun f -> f (i 1) (r 1 2)) mixed);;
bools "true false true false true" (fun () -> map (fun f -> f (i 2) (r 6 3)) mixed);;
topic "order";;

with_flag set_error_when_null_denominator false true (fun () ->
  ratios "1:0 -1:0 0:0 3:0" (fun () ->
    map normalize_ratio [r 5 0; r (-5) 0; r 0 0] @ [inverse_ratio (r 0 3)]);
  ints "1 -1 0 1" (fun () ->
    [compare_ratio (r 1 0) (r 9 1); compare_ratio (r (-1) 0) (r (-9) 1);
     compare_ratio (r 1 0) (r 2 0); compare_ratio (r 1 0) (r (-1) 0)]);
  bools "true true false" (fun () ->
    [null_denominator (r 1 0); verify_null_denominator (r 1 0); verify_null_denominator (r 0 1)]);
  floats "inf.0 -inf.0" (fun () -> map float_of_ratio [r 2 0; r (-2) 0]);
  bigs (zero "floor_ratio") (fun () -> [floor_ratio (r 1 0)]);
  texts (zero "approx_ratio_fix") (fun () -> [approx_ratio_fix 2 (r 1 0)]);
  let infinity = r 1 0 in
  set_error_when_null_denominator true;
  bools "F infinite or undefined rational number" (fun () -> [verify_null_denominator infinity]));;
topic "null denominators";;

texts "-2/1 0/1 -3/4 1/2 30/1 <-A/B> 1/10 -1/10000000" (fun () ->
  map string_of_ratio [r 4 (-2); r 0 5; read "1.5/-2"; read ".5"; read "3e2/1e1"] @
  [sys_string_of_ratio 16 "<" (sys_ratio_of_string 2 "(-1010/1011)" 1 10) ">"] @
  map (fun x -> string_of_ratio (ratio_of_float x)) [0.1; -1e-7]);;
ratios "F invalid digit" (fun () -> [read "1/2/3"]);;
ratios "IA sys_ratio_of_string" (fun () -> [sys_ratio_of_string 10 "1" 0 2]);;
ratios "no memory" (fun () -> [read "1e-99999999999999999999"]);;
texts "+1. +0.100 -0.13 +0.00 +12 -0 +0 +0" (fun () ->
  map (fun (n, text) -> approx_ratio_fix n (read text))
    [0, "2/3"; 3, "0.0999"; 2, "-0.125"; 2, "0.004"; -2, "1299"; -4, "-1299";
     min_int, "7"; 3, "0"]);;
texts "+0.1e1 -0.13e0 +1.00e-2 +0.10000e31" (fun () ->
  map (fun (n, text) -> approx_ratio_exp n (read text))
    [1, "1"; 2, "-0.125"; 2, "0.00999"; 5, "1e30"]);;
texts "IA approx_ratio_exp" (fun () -> [approx_ratio_exp 0 (r 1 2)]);;
texts "no memory" (fun () -> [approx_ratio_exp max_int (r 1 200)]);;
texts "no memory" (fun () -> [approx_ratio_fix max_int (r 1 3)]);;
texts "0.333333333333e0 -0.200000000000e1"
  (fun () -> map float_of_rational_string [r 1 3; r (-2) 1]);;
bools "true" (fun () -> [float_of_ratio (r 1 3) = 0.333333333333]);;
floats "0.0 inf.0" (fun () -> map float_of_ratio [read "1e-400"; read "1e400"]);;
with_flag set_floating_precision 3 12 (fun () ->
  floats "0.667" (fun () -> [float_of_ratio (r 2 3)]);
  with_flag set_approx_printing true false (fun () ->
    texts "0.667e0" (fun () -> [string_of_ratio (r 2 3)])));;
topic "text";;

print_ratio (r 2 4); sys_print_ratio 2 " <" (r 2 3) ">"; format__print_newline ();;
arith_status ();;

let name = "ratio";;
