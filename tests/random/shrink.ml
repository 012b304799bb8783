(* Makes a failing term smaller, from the top down, while it stays well typed and still fails. *)
#open "term";;

let rec fold visit found t =
  let found = visit found t in
  match t with
    Form (_, parts) -> it_list (fold visit) found parts
  | Joined (_, parts) -> it_list (fold visit) found parts
  | Expr (_, inner) -> fold visit found inner
  | Spare (inner, _) -> fold visit found inner
  | Bind _ | Use _ -> found;;

let well_scoped t =
  let bound = fold (fun names -> function Bind n -> n :: names | _ -> names) [] t in
  fold (fun ok -> function Use n -> ok && mem n bound | _ -> ok) true t;;

let size t = string_length (source t);;

(* The expressions in a term, down to [depth] of them. *)
let rec inside depth = function
    Form (_, parts) -> flat_map (inside depth) parts
  | Joined (_, parts) -> flat_map (inside depth) parts
  | Spare (inner, _) -> inside depth inner
  | Expr (ty, inner) as e -> (ty, e) :: (if depth > 1 then inside (depth - 1) inner else [])
  | Bind _ | Use _ -> [];;

let replacements = function
    Spare (_, instead) -> [text instead]
  | Expr (ty, inner) ->
      let lifted (t, e) =
        if t = ty then e
        else if ty = Unit then observe t e
        else form ty "$; $" [observe t e; simplest ty] in
      Expr (ty, simplest ty) :: map lifted (inside 2 inner)
  | _ -> [];;

(* [fails] judges the whole, with a candidate in the place of [t]. *)
let rec pass fails t =
  let smaller c = size c < size t && fails c in
  (* The last part goes first, since it holds the uses of what the others bind. *)
  let rec parts rebuild after = function
      [] -> rebuild after
    | part :: before ->
        let kept = pass (fun c -> fails (rebuild (rev before @ c :: after))) part in
        parts rebuild (kept :: after) before in
  match (try Some (find smaller (replacements t)) with Not_found -> None), t with
    Some c, _ -> pass fails c
  | None, Form (template, ts) -> parts (fun ts -> Form (template, ts)) [] (rev ts)
  | None, Joined (separator, ts) -> parts (fun ts -> Joined (separator, ts)) [] (rev ts)
  | None, Expr (ty, inner) -> parts (fun ts -> Expr (ty, hd ts)) [] [inner]
  | None, Spare (inner, instead) -> parts (fun ts -> Spare (hd ts, instead)) [] [inner]
  | None, (Bind _ | Use _) -> t;;

(* [alone] makes a whole program of one expression. *)
let rec smallest alone fails t =
  let still_fails c = well_scoped c && fails c in
  let pruned = pass still_fails t in
  let extracts = map alone (rev (inside max_int pruned)) in
  let best =
    try find (fun c -> size c < size pruned && still_fails c) extracts with Not_found -> pruned in
  if size best < size t then smallest alone fails best else t;;
