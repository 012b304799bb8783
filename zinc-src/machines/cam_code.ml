(* The instructions' names in listings and traces. *)

#open "listing";;
#open "operations";;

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
  | Access n -> indexed "Access" n
  | Cur c -> ("Cur", [c])
  | Branchifnot (c, _) -> ("Branchifnot", [c])
  | Let -> ("Let", [])
  | Endlet -> ("Endlet", []);;
