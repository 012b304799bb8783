(* Each name is spelt once with composed accents, and once with combining marks. *)
let été = 1 and žluť = 2;;
print_int (été + žluť); print_newline ();;
