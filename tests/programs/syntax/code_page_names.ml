let число = 3 and ёж = 4;;
print_int (число + ёж);;
print_string "ч\n";;
