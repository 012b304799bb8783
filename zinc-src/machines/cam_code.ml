(* Tuples as pairs, and the instructions' names in listings and traces. *)

#open "term";;
#open "listing";;
#open "operations";;

let rec nest at n = function
    first :: (_ :: _ as rest) -> Binary (Couple n, first, nest at (n - 1) rest, at)
  | rest -> hd rest;;

let rec component at n i m =
  if n = 1 then m
  else if i = 0 then Unary (Field (Nested n, 0), m, at)
  else component at (n - 1) (i - 1) (Unary (Field (Nested n, 1), m, at));;

let in_pairs = function
    Make (Product n, ms, at) -> nest at n ms
  | Unary (Field (Product n, i), m, at) -> component at n i m
  | _ -> machine_error.impossible ();;

let describe = function
    Quote k -> (quote_name (heap.constant k), [])
  | Push -> ("Push", [])
  | Apply _ -> ("Apply", [])
  | Return -> ("Return", [])
  | Dummy -> ("Dummy", [])
  | Update n -> indexed "Update" n
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", [])
  | Nth n -> indexed "Nth" n
  | Swap -> ("Swap", [])
  | Clos c -> ("Clos", [c])
  | Branch (c1, c2, _) -> ("Branch", [c1; c2])
  | Bind -> ("Bind", [])
  | Freeze c -> ("Freeze", [c])
  | Unfreeze n -> indexed "Unfreeze" n
  | Remember -> ("Remember", [])
  | Access n -> indexed "Access" n
  | Cur c -> ("Cur", [c])
  | Branchifnot (c, _) -> ("Branchifnot", [c])
  | Let -> ("Let", [])
  | Endlet -> ("Endlet", []);;
