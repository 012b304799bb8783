(* Literals, and the instructions' names in listings and traces. *)

#open "heap";;
#open "listing";;
#open "operations";;

(* A literal is part of a function's text, and costs no heap. *)
let literal = function
    One_string s -> Chars s
  | String_list texts -> list_it (fun s later -> Cell (Chars s, later)) texts Nil;;

let describe = function
    Quote k -> (quote_name (constant k), [])
  | GetLiteral l -> ("GetLiteral(" ^ picture.clip 15 (picture.plain (literal l)) ^ ")", [])
  | GetLocal n -> indexed "GetLocal" n
  | GetGlobal n -> indexed "GetGlobal" n
  | Deflate n -> indexed "Deflate" n
  | MakeClosure (c, n) -> (fst (indexed "Closure" n), [c])
  | DumClosure (c, n) -> (fst (indexed "DumClosure" n), [c])
  | RecClosure (n, m) -> ("RecClosure(" ^ string_of_int n ^ ", " ^ string_of_int (n + m) ^ ")", [])
  | SaveFrame -> ("SaveFrame", [])
  | ApplFrame _ -> ("ApplFrame", [])
  | RestFrame -> ("RestFrame", [])
  | Return n -> indexed "Return" n
  | TailApply (n, _) -> indexed "TailApply" n
  | FalseJump (c, _) -> ("FalseJump", [c])
  | Trap c -> ("Trap", [c])
  | TrapList c -> ("TrapList", [c])
  | UnTrap c -> ("UnTrap", [c])
  | FailWith _ -> ("FailWith", [])
  | Tuple n -> indexed "Tuple" n
  | Variant label -> ("Variant(" ^ label.term.spelling ^ ")", [])
  | Case (cases, _) -> cases_name "Case" cases
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", []);;
