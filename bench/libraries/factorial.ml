(* Prints 100000!, computed by a product tree. factorial.cpp is the same in C++. *)
#open "big_int";;

let rec product low high =
  if low = high then big_int_of_int low else
  let middle = (low + high) / 2 in
  mult_big_int (product low middle) (product (middle + 1) high);;

print_endline (string_of_big_int (product 1 100000));;
