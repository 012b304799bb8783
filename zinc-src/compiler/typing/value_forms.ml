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
  | Row_record fields -> all_generalisable u (map snd fields)
  | Row_field (record, _) -> qualifies record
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

(* The data of a [let rec] is allocated first and filled in afterwards, so its size must be plain
   to see, and nothing may run that could read it in between. *)
let check_recursive env definitions =
  let refuse e problem = type_error.fail env e.at problem in
  let rec part e =
    match e.form with
      Local _ | Global _ | Literal _ | Function _ | Parser _ | Construct (_, None) -> ()
    | Tuple items -> do_list part items
    | Vector items -> do_list part items
    | Record fields -> do_list part (map snd fields)
    | Row_record fields -> do_list part (map snd fields)
    | Construct (_, Some argument) -> part argument
    | Let (bindings, body) -> do_list (fun b -> part b.definition) bindings; part body
    (* Its own definitions have been checked already. *)
    | Let_rec (_, body) -> part body
    | _ -> refuse e type_error.Recursive_part in
  let rec whole e =
    match e.form with
      Function _ | Parser _ | Tuple _ | Vector _ | Record _ | Row_record _
    | Construct (_, Some _) -> ()
    | Let (_, body) -> whole body
    | Let_rec (_, body) -> whole body
    | _ -> refuse e type_error.Recursive_form in
  do_list (fun e -> whole e; part e) definitions;;
