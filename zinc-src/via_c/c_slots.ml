#open "c_flow";;

let near = 62;;

let only slot = if slot < near then 1 lsl slot else 0;;

let has slots slot = slots land only slot != 0;;

let without slots others = slots land lnot others;;

let elements slots =
  let rec from slot rest =
    if rest == 0 then []
    else if rest land 1 == 1 then slot :: from (slot + 1) (rest lsr 1)
    else from (slot + 1) (rest lsr 1) in
  from 0 slots;;

let rec read_by = function
    [] -> 0
  | Variable v :: rest -> only v.slot lor read_by rest
  | Operation (_, parts) :: rest -> read_by parts lor read_by rest
  | (Integer _ | Literal _ | Code_of _) :: rest -> read_by rest;;

let assigned_by statement = match assigned statement with Some v -> only v.slot | None -> 0;;
