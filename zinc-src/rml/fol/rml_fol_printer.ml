(* Bracketed forms, as in the thesis. *)

#open "rml_fol";;
#open "lambda_printer";;

let shape_name = function
    Tuple _ -> "tuple"
  | Constructor c -> c.rml_types.constructor_name
  | Constant literal -> rml_ast_printer.literal literal;;

let shaped shape parts =
  match shape, parts with
    Tuple _, [] -> word "()"
  | _, [] -> word (shape_name shape)
  | _ -> form (shape_name shape) parts;;

let argument i = "a" ^ string_of_int (i + 1) and result number = "r" ^ string_of_int number;;

let rec name_of suffixes d =
  match d.origin with
    Argument i -> concat (argument i :: suffixes)
  | Result number -> concat (result number :: suffixes)
  | Part (whole, i) -> name_of ("." :: string_of_int i :: suffixes) whole
  | Global path -> concat (path.rml_types.module_name :: "." :: path.rml_types.base :: suffixes)
  | Built (shape, _) -> concat (shape_name shape :: suffixes);;

let rec datum d =
  match d.origin with
    Built (shape, fields) -> shaped shape (map datum fields)
  | _ -> word (name_of [] d);;

let rec pattern t =
  let field = function Some inner -> pattern inner | None -> word "_" in
  shaped t.shape (map field (rml_match.fields t));;

let tests all = form "match" (map (fun t -> form (name_of [] t.subject) [pattern t]) all);;

let operation o =
  let name =
    match o.operator with
      Call callee -> "call " ^ name_of [] callee
    | Standard name -> name
    | Equal _ -> "equal"
    | Bind -> "bind"
    | Exists -> "exists"
    | Probe _ -> "probe" in
  form (result o.number ^ " = " ^ name) (map datum o.operands);;

let rec step = function
    Match all -> tests all
  | Do o -> operation o
  | Not n -> form "not" (map step n.negated);;

let clause c =
  let last = match c.conclusion with Some d -> form "return" [datum d] | None -> word "fail" in
  form "and" (map step (if c.head == [] then c.steps else Match c.head :: c.steps) @ [last]);;

let definitions relation p =
  let out = buffer.new 4096 in
  let definition = function
      (name, Val d) -> form ("val " ^ name) [datum d]
    | (name, Relation r) ->
        let (arity, parts) = relation r in
        let arguments = lists.init arity argument in
        form ("define (" ^ lists.join " " (name :: arguments) ^ ")") parts in
  do_list (fun d -> write out 0 (definition d); buffer.add_char out '\n') p.definitions;
  buffer.contents out;;

let program p = definitions (fun r -> (r.arity, [form "or" (map clause r.clauses)])) p;;
