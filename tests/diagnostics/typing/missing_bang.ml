let count = ref 0;;
print_int count;;
