(* Which expressions are generalised, and which [let rec] accepts. *)

#open "types";;
#open "typed";;

(* An expression qualifies if its result cannot hold mutable data that its evaluation created. *)
let rec is_generalisable u e =
  let qualifies = is_generalisable u in
  unifier.spend u;
  match e.form with
    Local _ | Global _ | Literal _ | Function _ | Parser _ | Vector [] | Construct (_, None) -> true
  | Tuple parts -> all_generalisable u parts
  | Construct (c, Some argument) ->
      not exists (fun part -> part.component_mutable) c.components && qualifies argument
  | Record fields -> for_all (fun (l, part) -> not l.label_mutable && qualifies part) fields
  | Field (record, _) -> qualifies record
  | Let (bindings, body) -> for_all (fun b -> qualifies b.definition) bindings && qualifies body
  | Let_rec (bindings, body) -> all_generalisable u (map snd bindings) && qualifies body
  | Try (body, handlers) -> qualifies body && for_all (fun case -> qualifies case.body) handlers
  | If (_, yes, no) -> qualifies yes && qualifies no
  | Sequence (_, last) -> qualifies last
  | Vector _ | Set_field _ | Set_variable _ | Apply _ | Match _ | While _ | For _ | Stream _ ->
      false

(* The last is a tail call, since that is where a long list goes on. *)
and all_generalisable u = function
    [] -> true
  | [e] -> is_generalisable u e
  | e :: rest -> is_generalisable u e && all_generalisable u rest;;

(* The variables that a pattern gives to the whole value, unless it looks inside the value. *)
let rec names_for_whole p =
  match p.pattern_form with
    Any -> Some []
  | Bind (inner, v) ->
      begin match names_for_whole inner with Some others -> Some (v :: others) | None -> None end
  | _ -> None;;

(* While the right sides are evaluated, their variables are empty blocks. These may be stored and
   captured, but not read. *)
let check_recursive env definitions =
  let unready = table.new 0 in
  let mark v = table.set unready v.id () in
  let refuse e problem = type_error.fail env e.at problem in
  (* Checks a part of the data, and says whether it holds an empty block. *)
  let rec part e =
    match e.form with
      Local v -> table.mem unready v.id
    | Global _ | Literal _ | Function _ | Parser _ | Construct (_, None) -> false
    | Tuple items -> parts items
    | Vector items -> parts items
    | Record fields -> parts (map snd fields)
    | Construct ({components = [_]}, Some argument) -> part argument
    | Construct (_, Some {form = Tuple items}) -> parts items
    (* The components are copied out of the tuple. *)
    | Construct (_, Some tuple) -> part tuple && refuse tuple type_error.Recursive_inspection
    | Let (bindings, body) -> do_list binding bindings; part body
    | Let_rec (bindings, body) ->
        if parts (map snd bindings) then do_list (fun (v, _) -> mark v) bindings;
        part body
    | _ -> refuse e type_error.Recursive_part
  and parts items = it_list (fun earlier e -> part e || earlier) false items
  and binding b =
    if part b.definition then
      match names_for_whole b.bound with
        Some variables -> do_list mark variables
      | None -> refuse b.definition type_error.Recursive_inspection in
  let rec whole e =
    match e.form with
      Function _ | Parser _ | Tuple _ | Vector _ | Record _ | Construct (_, Some _) -> ()
    | Let (_, body) -> whole body
    | Let_rec (_, body) -> whole body
    | _ -> refuse e type_error.Recursive_form in
  do_list (fun (v, _) -> mark v) definitions;
  do_list (fun (_, e) -> whole e; let _ = part e in ()) definitions;;
