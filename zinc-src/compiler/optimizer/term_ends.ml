(* Finding and replacing the subterms in tail position. *)

#open "lambda";;

let deepest = 24;;

let with_action h action = {label = h.label; received = h.received; action = action};;

let rec walk change depth guarded term =
  let inside part = walk change (depth + 1) guarded part in
  let in_cases cases = map (fun (key, arm) -> (key, inside arm)) cases in
  match term with
    _ when depth == deepest -> change guarded term
  | Let (x, definition, body) -> Let (x, definition, inside body)
  | Let_rec (members, body) -> Let_rec (members, inside body)
  | Sequence (first, second) -> Sequence (first, inside second)
  | If (test, yes, no) -> If (test, inside yes, inside no)
  | Switch (subject, s) ->
      let default = match s.default with Some arm -> Some (inside arm) | None -> None in
      Switch (subject, {constant = s.constant; cases = in_cases s.cases; default = default})
  | Switch_int (subject, cases, default) -> Switch_int (subject, in_cases cases, inside default)
  | Try (body, x, handler) -> Try (walk change (depth + 1) true body, x, inside handler)
  | Catch (body, handlers) ->
      Catch (inside body, map (fun h -> with_action h (inside h.action)) handlers)
  | _ -> change guarded term;;

let replace change term = walk change 0 false term;;

let all term =
  let found = ref [] in
  let _ = replace (fun guarded last -> found := (guarded, last) :: !found; last) term in
  !found;;

let bind variables terms body = it_list2 (fun rest x t -> Let (x, t, rest)) body variables terms;;

let place_singles singles body handlers =
  let unplaced = table.new 8 in
  do_list (fun h -> table.set unplaced h.label h) singles;
  let placed = table.new 8 in
  let rec place guarded last =
    match last with
      Exit (label, arguments) when not guarded && table.mem unplaced label ->
        let h = table.find unplaced label in
        table.set placed label ();
        bind h.received arguments (replace place h.action)
    | _ -> last in
  let body = replace place body in
  let remaining h =
    table.remove unplaced h.label;
    if table.mem placed h.label then None else Some (with_action h (replace place h.action)) in
  (body, lists.filter_map remaining handlers);;

let catch exits body handlers =
  let (body, handlers) =
    match find_all (fun h -> exits h.label == 1) handlers with
      [] -> (body, handlers)
    | singles -> place_singles singles body handlers in
  if handlers == [] then body else Catch (body, handlers);;
