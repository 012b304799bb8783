let add a b c = a + b + c;;
print_int (add 1);;
