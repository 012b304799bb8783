let f x =
  if x then begin
    print_int 1;
    print_int 2
;;
