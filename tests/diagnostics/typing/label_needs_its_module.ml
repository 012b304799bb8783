let s = gc.stat ();;
print_int s.heap_words;;
