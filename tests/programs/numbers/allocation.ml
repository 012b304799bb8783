(* Arithmetic on small numbers allocates nothing, apart from the [Int] of a [num]. *)
#open "big_int";;
#open "num";;

let words_of f =
  let before = (gc.stat ()).gc.minor_words in
  for i = 1 to 100 do f () done;
  (gc.stat ()).gc.minor_words - before;;
let report name f = printf__printf "%s: %d\n" name ((words_of f - words_of (fun () -> ())) / 100);;

let a = big_int_of_int 3000000000 and b = big_int_of_int (-77) and kept = ref zero_big_int;;
let binary f () = kept := f a b and unary f () = kept := f a;;
let all_of actions =
  let actions = vect_of_list actions in
  fun () -> for i = 0 to vect_length actions - 1 do actions.(i) () done;;

report "big_int" (all_of
  (map binary [add_big_int; sub_big_int; mult_big_int; div_big_int; mod_big_int; gcd_big_int;
               min_big_int; max_big_int]
   @ map unary [minus_big_int; abs_big_int; succ_big_int; pred_big_int; sqrt_big_int;
                add_int_big_int 5; mult_int_big_int 5; base_power_big_int 10 3]
   @ [(fun () -> kept := power_big_int_positive_int (square_big_int b) 4);
      (fun () ->
         kept := big_int_of_int (compare_big_int a b + sign_big_int a + int_of_big_int b))]));;
report "a large result, for contrast" (unary square_big_int);;

let x = Int 3000000000 and y = Int (-77) and result = ref (Int 0) and truth = ref false;;
report "comparisons of nums" (all_of
  (map (fun f () -> truth := f x y) [eq_num; lt_num; le_num; gt_num; ge_num; prefix <>/]));;
do_list (fun (name, f) -> report name (fun () -> result := f x y))
  ["+/", add_num; "-/", sub_num; "*/", mult_num; "quo_num", quo_num; "mod_num", mod_num];;
