(* A module may name itself, which reaches past a local variable. *)
type t = Wrap of int and r = {field : int};;
let x = 1;;
let f x = main.x + main__x + x;;
#open "main";;
let (main.Wrap n : main.t) = main.Wrap {main.field = f 10}.main.field;;
print_int n; print_newline ();;
