(* [label] stays live through the loop, though only the code after the loop reads it. *)
let note = ref (fun (n : int) -> ());;
let total label l =
  let finish n =
    print_string label; print_int n; print_string " "; print_int (n * n); print_string " ";
    print_int (n * n * n); print_string " "; print_int (n * n * n * n + n); print_string " ";
    print_int (n mod 4 + n / 4); print_string label; print_newline () in
  if l = [] then finish 0 else
  let rec go l n = match l with [] -> finish n | x :: r -> !note x; go r (n + x) in
  go l 0;;
let entry = ref total;;
!entry "|" [1; 2; 3];;
