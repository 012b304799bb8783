#open "stats";;
print_int (sum [1; 2]);;
