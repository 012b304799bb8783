(* Operands that may be fetched after a call or a branch, and those that may not. *)
let show n = print_int n; print_char ' ';;
let call = ref (fun n -> show n; n);;

let fields p = match p with (a, b) -> (!call 1, a, !call 2, b, 7);;
let (v, w, x, y, z) = fields (3, 4) in do_list show [v; w; x; y; z];;

(* Written by the operand that is evaluated later. *)
let variable n = let r = ref n in (if n > 0 then r := 10; !call 1) - !r;;
let holder p q = let r = ref p in (r := q; !call 1) - fst !r;;
let cell r = (r := 10; !call 1) - !r;;
show (variable 5); show (holder (5, 0) (10, 0)); show (cell (ref 5));;

let floats x b = (if b then float_of_int (!call 1) else x *. x) -. x;;
print_float (floats 3.0 true); print_char ' '; print_float (floats 3.0 false);;
print_newline ();;
