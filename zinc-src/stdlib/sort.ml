(* A bottom-up merge sort: each round merges adjacent runs, until one is left. *)

let rec merge before l m =
  match l, m with
  | [], _ -> m
  | _, [] -> l
  | x :: after_x, y :: after_y ->
      if before x y then x :: merge before after_x m else y :: merge before l after_y;;

let rec runs_of_two before l =
  match l with
  | [] -> []
  | [_] -> [l]
  | x :: y :: rest -> (if before x y then [x; y] else [y; x]) :: runs_of_two before rest;;

let rec merge_adjacent before runs =
  match runs with
  | l :: m :: rest -> merge before l m :: merge_adjacent before rest
  | _ -> runs;;

let rec merge_all before runs =
  match runs with
  | [] -> []
  | [sorted] -> sorted
  | _ -> merge_all before (merge_adjacent before runs);;

let sort before l = merge_all before (runs_of_two before l);;
