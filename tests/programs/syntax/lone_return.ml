(* Lines end with LF here, so a lone CR is a blank, or a byte of its literal. *)
print_int(int_of_char ``);;
print_int (int_of_char "ab".[1]);;
print_string "x\
   y
";;
