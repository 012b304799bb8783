(* The clauses of a random relation. Most are variations on an earlier one, which is what
   left-factoring looks for. *)
#open "draw";;
#open "rules";;
#open "stock";;
#open "pieces";;

let failing cx outs head goals =
  if cx.dialect = Rml2 then clause head goals None
  else clause head (goals @ [call "fail" [] []]) (Some (map (expression cx [] 0) outs));;

(* Adds premises and a conclusion. A clause fails more often if others follow it, and a third of the
   rest end in a call whose results they pass on. *)
let finish cx is_last outs head start =
  let least = if start = [] && not is_last then 1 else 0 in
  let goals = start @ premises cx (scope_after head start) (least + early [0; 1; 2]) in
  let scope = scope_after head goals in
  let passes_on (_, (_, ty)) =
    snd (sides ty) = outs && for_all (can_build cx scope) (fst (sides ty)) in
  let last_calls = find_all passes_on cx.callees in
  if one_in (if is_last then 12 else 3) || not for_all (can_build cx scope) outs then
    failing cx outs head goals
  else if last_calls <> [] && one_in 3 then
    let (name, ty) = by_weight last_calls and results = map (fun ty -> Var (fresh ty)) outs in
    let last = Call (Global (name, ty), map (expression cx scope 1) (fst (sides ty)), results) in
    clause head (goals @ [last]) (Some results)
  else clause head goals (Some (map (expression cx scope 2) outs));;

let opposite = function [Not goals] -> goals | goals -> [Not goals];;

let type_of = function Global (_, ty) -> ty | Var (_, ty) -> ty | _ -> invalid_arg "type_of";;

let other_results dialect = function
    Call (callee, arguments, (_ :: _ as results)) ->
      [Call (callee, arguments, map2 (vary dialect) (snd (sides (type_of callee))) results)]
  | g -> opposite [g];;

(* The first premises of a clause that follows one with these. *)
let echo dialect goals =
  let proper = except (call "fail" [] []) goals in
  match rev (take (early [1; 2; 3; 4]) proper) with
    [] -> []
  | last :: earlier ->
      let before = rev earlier in
      by_weight
        [5, before @ [last]; 3, before @ opposite [last]; 4, before @ other_results dialect last;
         3, opposite [last]; 1, opposite (before @ [last]); 1, last :: before; 2, []];;

(* The same premises then speak of other values. *)
let swap_two head =
  match flat_map variables head with
    [] -> head
  | all ->
      let x = pick all in
      let y = pick (of_type (snd x) all) in
      map (rename_term (fun z -> if z = x then y else if z = y then x else z)) head;;

let rec variation cx is_last (ins, outs) model =
  let head =
    match random.int 8 with
      0 -> swap_two model.patterns
    | 1 | 2 | 3 ->
        map2 (fun ty p -> if one_in 2 then p else vary cx.dialect ty p) ins model.patterns
    | _ -> model.patterns in
  let c = finish cx is_last outs head (echo cx.dialect model.premises) in
  if well_scoped cx.dialect c then c else variation cx is_last (ins, outs) model;;

(* First clauses that chance would seldom bring together. *)
let opening cx (ins, outs) =
  let xs = map fresh ins in
  let head = map (fun x -> Var x) xs and go_on = finish cx true outs in
  let narrowed x = map (fun y -> if y = x then As (x, test cx.dialect (snd x)) else Var y) xs in
  let terms = of_type Term xs and holes = settable cx xs in
  let ask x =
    Call (Global (cx.stem ^ pick ["is_a"; "a_or_b"], predicate), [Var x],
          [test cx.dialect Bool]) in
  let undone () =
    let hole = pick holes in
    [failing cx outs head [setting cx hole];
     go_on (narrowed (if snd hole = Lvar then pick terms else hole)) []]
  and negated () =
    let p = ask (pick terms) and q = ask (pick terms) in [go_on head [p; q]; go_on head [Not [q]]]
  and separated () =
    let twice = narrowed (pick terms) in
    [failing cx outs twice (premises cx xs 1); go_on head []; go_on twice []]
  and repeated () = let g = some_call cx xs in [failing cx outs head [g]; go_on head [g]]
  and denied () = [go_on head [Not [Not [setting cx (pick holes)]]]] in
  let with_hole weight = if holes = [] then 0 else weight in
  if terms = [] then []
  else
    weighted [with_hole 3, undone; with_hole 1, denied; 1, negated; 1, separated; 3, repeated;
              12, (fun () -> [])];;

let of_relation cx (ins, outs) =
  let rec more count earlier =
    if count = 0 then rev earlier
    else if earlier = [] || one_in 5 then
      more (count - 1) (finish cx (count = 1) outs (patterns cx.dialect [] 4 ins) [] :: earlier)
    else
      let model = if one_in 3 then pick earlier else hd earlier in
      more (count - 1) (variation cx (count = 1) (ins, outs) model :: earlier) in
  let respell c = if one_in 3 then rename_clause (fun (x, ty) -> (x ^ "'", ty)) c else c in
  let first = opening cx (ins, outs) in
  map respell (more (if first = [] then between 1 6 else between 0 2) (rev first));;
