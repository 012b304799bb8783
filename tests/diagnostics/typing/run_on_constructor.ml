let best = Some 19
(print_int 1);;
