(* Asks for numbers that a small cap on memory cannot hold, and goes on computing after each. *)
#open "big_int";;

let two_to = power_int_positive_int 2;;

let attempt name f =
  let outcome = try let _ = f () in "fitted" with Out_of_memory -> "refused" in
  (* Nothing that the attempt took is still held: this takes 12 MB. *)
  let sound = num_digits_big_int (succ_big_int (two_to 32000000)) = 500001 in
  if outcome <> "refused" || not sound then print_endline (name ^ ": " ^ outcome);;

(* Numbers with few bits set are quick to make, and some operation on them will be the last. *)
let growing operation () =
  let rec from bits = let _ = operation (two_to bits) in from (2 * bits) in
  from 80000000;;

attempt "power" (fun () -> power_int_positive_int 3 4000000000);
attempt "power of two" (fun () -> two_to 4000000000);
attempt "shift" (fun () -> base_power_big_int 2 4000000000 unit_big_int);
attempt "exponent" (fun () -> big_int_of_string "1e2000000000");
attempt "denominator" (fun () -> num.num_of_string "1e-2000000000");
attempt "places" (fun () -> num.approx_num_fix 2000000000 (num.Int 1));
attempt "sum" (growing succ_big_int);
attempt "product" (fun () -> square_big_int (pred_big_int (two_to 160000000)));
attempt "text" (fun () -> sys_string_of_big_int 2 "" (two_to 160000000) "");
attempt "decimal text" (fun () -> string_of_big_int (two_to 200000000));
attempt "many" (fun () -> let rec keep n all = keep (succ_big_int n) (n :: all) in
                          keep (two_to 100000) []);
print_string "done";;
