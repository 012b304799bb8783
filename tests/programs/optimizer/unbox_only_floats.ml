(* A variable that is unboxed somewhere may still hold something else. *)

(* The copy that a guarded match keeps of a mutable field starts as a placeholder. *)
let guarded n = match ref 1.5 with ref 0.0 when n > 0 -> "zero" | ref 1.5 -> "same" | _ -> "other";;
let constant () = match ref 1.5 with ref 0.0 when true -> "zero" | _ -> "other";;
do_list (fun f -> print_endline (f 1)) [guarded; (fun _ -> constant ())];;

(* The argument of one exception lies where that of another does. *)
exception Real of float and Held of mutable int;;
let held n =
  let e = Held (n + 1) in
  match e with
    Real x -> for i = 0 to n do print_float (x *. x +. x) done; 0
  | Held m -> m
  | _ -> 2;;
do_list (fun f -> print_int (f 41); print_newline ()) [held];;
