(* Writes the first samples for the fuzzer of [input_value], one of each kind of item. *)
exception Mine of int * string;;

let count = ref 0;;

let save v =
  incr count;
  let channel = open_out_bin (string_of_int !count) in
  output_value channel v;
  close_out channel;;

let rec ring = 1 :: 2 :: ring;;
let shared = make_string 40 'x';;

save 0; save [max_int; min_int; 64]; save (1.5, 1e300); save ("", shared, shared); save ring;
save [Not_found; Not_found; Mine (1, "a")]; save [|[||]; make_vect 9 (Some 'c')|];
let large = big_int.big_int_of_string "-1e30" in
save (large, ratio.ratio_of_big_int large, num.num_of_string "2/4");;
