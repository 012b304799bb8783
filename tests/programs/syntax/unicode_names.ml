let π = 3 and длина = 4 and 長さ = 5;;
print_int (π + длина + 長さ);;
print_string " é\n";;
