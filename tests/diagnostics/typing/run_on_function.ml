let double x = 2 * x
print_int (double 2);;
