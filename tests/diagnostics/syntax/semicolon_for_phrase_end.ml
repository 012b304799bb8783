let a () = print_int 1;
let b = 2;;
