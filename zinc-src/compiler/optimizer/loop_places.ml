(* One walk finds the ways into each group of loops, and a second rewrites the places. *)

#open "lambda";;

type group = {
  mutable entries : (place * group option) list;        (* a call, and the loop that it is in *)
  mutable is_open : bool;                               (* the first walk is inside *)
  mutable caller : place option
};;

let rec caller_of = function
    None -> []
  | Some {caller = Some known} -> known
  | Some group ->
      let found =
        match map (fun (at, around) -> places.extend at (caller_of around)) group.entries with
          [] -> []
        | first :: others -> it_list places.common first others in
      group.caller <- Some found;
      found;;

let survey loops_of groups code =
  let rec visit around term =
    match loops_of term, term with
      Some (members, scope), _ ->
        let group = {entries = []; is_open = true; caller = None} in
        do_list (fun (x, _) -> table.set groups x.id group) members;
        do_list (fun (_, f) -> visit (Some group) f.body) members;
        group.is_open <- false;
        visit around scope
    | _, Function f -> visit None f.body
    | _, Apply (Var f, arguments, at) ->
        (match table.find_opt groups f.id with
           Some group when not group.is_open -> group.entries <- (at, around) :: group.entries
         | _ -> ());
        do_list (visit around) arguments
    | _ -> lambda_tools.iter (visit around) term in
  visit None code;;

let extend loops_of code =
  let groups = table.new 8 in
  survey loops_of groups code;
  let rec move caller term =
    match term with
      Let (x, definition, body) -> Let (x, defined caller x definition, move caller body)
    | Let_rec (members, body) ->
        Let_rec (map (fun (x, d) -> (x, defined caller x d)) members, move caller body)
    | Function _ -> lambda_tools.rebuild (move []) term
    | _ -> places.rebuild caller (move caller) term
  and defined caller x definition =
    match definition with
      Function _ -> lambda_tools.rebuild (move (caller_of (table.find_opt groups x.id))) definition
    | _ -> move caller definition in
  move [] code;;
