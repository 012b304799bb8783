#open "lambda";;

let original g = {owner = g.owner; symbol = g.symbol ^ "/original"};;

let rewrite m fresh item =
  let number_of g = table.find_opt m.debug_info.functions g.symbol in
  let renamed g = if number_of g == None then g else original g in
  let dispatcher arity g =
    match number_of g with
      None -> []
    | Some number ->
        let parameters = lists.init arity (fun _ -> fresh "argument") in
        let call f = Apply (f, map (fun x -> Var x) parameters, []) and other = fresh "other" in
        let is_unit = lambda_tools.instruction opcode.Eq [Var other; lambda_tools.unit_value] in
        let body =
          Let (other, frame_code.probe "replacement" [lambda_tools.integer number],
               If (is_unit, call (Global (original g)), call (Var other))) in
        [Define_function (g, {function_name = g.symbol; parameters = parameters; body = body})] in
  let rec setting = function
      Set_global (g, contents) -> Set_global (renamed g, contents)
    | other -> lambda_tools.rebuild setting other in
  match item with
    Define_function (g, f) ->
      Define_function (renamed g, f) :: dispatcher (list_length f.parameters) g
  | Define_alias (g, other) -> Define_alias (renamed g, other) :: dispatcher 1 g
  | Run r ->
      Run {defines = map renamed r.defines; pure = r.pure; code = setting r.code}
      :: flat_map (dispatcher 1) r.defines
  | Define_constant _ -> [item];;

let program m = lambda_tools.rewrite_items (rewrite m);;
