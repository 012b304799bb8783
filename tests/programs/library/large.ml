(* Long and deep data takes linear time, and no C++ stack. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

let n = 1000000;;
let rec upto i later = if i < 0 then later else upto (i - 1) (i :: later);;
let l = upto (n - 1) [];;
let even x = x land 1 = 0;;
check "map, rev, append" (list_length (map succ l @ rev l) = 2 * n);;
check "folds"
  (it_list add_int 0 l = list_it add_int l 0 && list_it2 (fun a b c -> a - b + c) l l 0 = 0);;
check "flat_map" (flat_map (fun x -> [x]) l = l);;
check "combine, split" (split (combine (l, map2 max l l)) = (l, l));;
check "partition" (fst (partition even l) = find_all even l);;
check "searches" (index (n - 1) l = n - 1 && list_length (except (n - 1) l) = n - 1);;
check "sets as lists" (union l [0] = tl l @ [0] && subtract l [] = l && intersect l [5] = [5]);;
check "sort" (sort.sort le_int (rev l) = l);;
check "vectors" (map_vect_list (fun x -> x) (vect_of_list l) = l);;
check "concat" (string_length (concat (map (fun _ -> "ab") l)) = 2 * n);;

type comb = Tip of int | Tooth of comb * int;;
let comb tip = it_list (fun deeper x -> Tooth (deeper, x)) (Tip tip) l;;
let a = comb 0;;
check "compare in depth" (a = comb 0 && a < comb 1);;
check "hash in depth"
  (hashtbl.hash_param max_int max_int a <> hashtbl.hash_param max_int max_int (comb 1));;
let out = open_out "large.data" in output_value out (a, l); close_out out;;
check "store in depth" (input_value (open_in "large.data") = (a, l));;
