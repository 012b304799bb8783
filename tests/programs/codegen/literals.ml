(* The linker shares equal constants, but a string literal can change, so it is never shared. *)
let first () = "same" and second () = "same";;
let pairs () = [("same", 1); ("same", 1)];;
(first ()).[0] <- 'g';;
(fst (hd (pairs ()))).[0] <- 'n';;
do_list print_endline (first () :: second () :: map fst (pairs ()));;

let zeros = [0.0; -0.0; 0.00];;
do_list (fun x -> print_float x; print_newline ()) zeros;;

let extremes = [min_int; -65; -64; 63; 64; 8191; 8192; 4611686018427387903];;
do_list (fun n -> print_int n; print_newline ()) extremes;;
