(* A guard runs at most once, in order, and may change what is being matched. *)
let say s = print_string s; print_char ' ';;
let tried name answer = say name; answer;;

(* The first guard is reached with different cases left to try. *)
let f a b =
  match a, b with
    (0, _ | _, 0) when tried "zero" false -> "never"
  | 0, n when tried "left" (n > 0) -> "left"
  | n, 0 when tried "right" (n > 0) -> "right"
  | _ -> "other";;
do_list (fun (a, b) -> print_endline (f a b)) [0, 0; 0, 1; 1, 0; 1, 1];;

(* What has been tested stays as it was seen, so no case reads a block that is gone. *)
type box = {flag : bool; mutable item : int option};;
let g box =
  match box with
    {item = None} -> -1
  | {flag = true} when (box.item <- None; false) -> -2
  | {item = Some n} -> n;;
print_int (g {flag = true; item = Some 7}); print_newline ();;

(* A case that only names the field sees it as it is when that case is tried. *)
let r = ref 1 in
(match r with ref 1 when (r := 2; false) -> () | ref n -> print_int n); print_newline ();;

(* A variable keeps its value through its own guard, and in a closure. *)
let r = ref [1] in
match r with
  ref (x :: _ as l) when (r := []; true) -> (fun f -> f ()) (fun () -> print_int (x + hd l))
| _ -> ();;
print_newline ();;
