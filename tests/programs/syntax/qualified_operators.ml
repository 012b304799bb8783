(* A qualified operator keeps its level and its grouping, whatever its name means here. *)
let show n = print_int n; print_char ' ';;
let prefix + a b = a * b;;
let int = 10 and r = ref 1;;
show (int int.- 3 int.- 2 int.+ 1); show (succ int int.mod 4); show (1 int.lsl 2 int.lsl 1);
show (- int int.+ 1); show (it_list (prefix int.+) 0 [1; 2; 4]); show (2 int . + 3 + 4);
r ref.:= ref.!r int.+ 1; show (succ ref.!r); show (hd (1 int.+ 1 builtin.:: [] list.@ [3]));
print_newline ();;
print_float (2.0 float.** 3.0 float.** 2.0 float.+. 0.5); print_newline ();;
print_endline (string_of_bool (bool.not 1 eq.= 2 bool.|| failwith "evaluated"));;
let minus_twice a b = a - 2 * b and next () n = n;;
#infix "minus_twice";;
#infix "next";;
show (2 * 9 qualified_operators.minus_twice 1);
show (for i = 1 to 2 do show i done qualified_operators.next 3);
print_newline ();;
