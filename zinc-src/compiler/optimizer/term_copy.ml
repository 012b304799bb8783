(* Measuring and copying. The terms are small, so lists do for renaming. *)

#open "lambda";;

exception Too_large;;

let size limit f =
  let total = ref 0 in
  let add n = total := !total + n; if !total > limit then raise Too_large in
  let rec constant = function
      Block (_, fields) -> add 1; do_list constant fields
    | String (_, text) -> add (1 + string_length text / 64)
    | _ -> add 1 in
  let rec measure term =
    match term with
      Const c -> constant c
    | Prim ((Field _ | Instruction ((opcode.Box | opcode.Unbox), _)), [operand]) -> measure operand
    | _ ->
        add
          (match term with
             Let _ | Sequence _ | Catch _ -> 0
           | Apply _ | While _ -> 2
           | For _ | Try _ -> 4
           | Function inner -> 6 + list_length inner.parameters
           | Switch (_, s) -> 1 + vect_length s.constant / 4
           | Switch_int (_, cases, _) -> 1 + list_length cases
           | _ -> 1);
        lambda_tools.iter measure term in
  try add (list_length f.parameters / 4); measure f.body; Some !total with Too_large -> None;;

let with_body f parameters body =
  {function_name = f.function_name; parameters = parameters; body = body};;

let func fresh_id original =
  let variables = ref [] and labels = ref [] in
  let rename x =
    let copy = {name = x.name; id = fresh_id (); unboxed = x.unboxed} in
    variables := (x.id, copy) :: !variables;
    copy in
  let rec renamed x = function
      [] -> x
    | (id, copy) :: others -> if id == x.id then copy else renamed x others in
  let rec copy term =
    match term with
      Var x -> Var (renamed x !variables)
    | Assign (x, contents) -> Assign (renamed x !variables, copy contents)
    | Function f -> Function (copy_function f)
    | Let (x, definition, body) -> let y = rename x in Let (y, copy definition, copy body)
    | Let_rec (members, body) ->
        let named = map (fun (x, definition) -> (rename x, definition)) members in
        Let_rec (map (fun (y, definition) -> (y, copy definition)) named, copy body)
    | For (x, first, direction, last, body) ->
        let y = rename x in For (y, copy first, direction, copy last, copy body)
    | Try (body, x, handler) -> let y = rename x in Try (copy body, y, copy handler)
    | Catch (body, handlers) ->
        do_list (fun h -> labels := (h.label, fresh_id ()) :: !labels) handlers;
        Catch (copy body, map copy_handler handlers)
    | Exit (label, arguments) -> Exit (assq label !labels, map copy arguments)
    | _ -> lambda_tools.rebuild copy term
  and copy_handler h =
    let received = map rename h.received in
    {label = assq h.label !labels; received = received; action = copy h.action}
  and copy_function f =
    let parameters = map rename f.parameters in
    with_body f parameters (copy f.body) in
  copy_function original;;

let rename pairs term =
  let names = table.new 8 in
  do_list (fun (x, other) -> table.set names x.id other) pairs;
  let renamed x = match table.find_opt names x.id with Some other -> other | None -> x in
  let rec visit = function
      Var x -> Var (renamed x)
    | Assign (x, contents) -> Assign (renamed x, visit contents)
    | term -> lambda_tools.rebuild visit term in
  visit term;;
