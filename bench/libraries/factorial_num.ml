(* The same as factorial.ml, with the type num. *)
#open "num";;

let rec product low high =
  if low = high then Int low else
  let middle = (low + high) / 2 in
  product low middle */ product (middle + 1) high;;

print_endline (string_of_num (product 1 100000));;
