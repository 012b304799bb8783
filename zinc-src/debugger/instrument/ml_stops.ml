(* A variable is handed to the first stop in its scope. Until then it is pending: no stop may come
   between [fun x ->] and [fun y ->], or before a function that a [let rec] defines.

     let f x =                 let f x =
       let y = g x in            stop 0 x; let y = g x in
       x + y                     stop 1 y; x + y *)

#open "debug_info";;
#open "typed";;

type walk = {info : debug_info.t; module_name : string; origin : written_code.t};;

type point =
  {inside : routine;
   prefix_name : string option;         (* for the functions that it holds, unless it is hidden *)
   held : local list list;
   pending : (local * variable) list;
   stopped_at : line option;            (* by the nearest stop around it in its routine *)
   next_name : string};;                (* of the function that the expression may give *)

let moved p held pending stopped_at next_name =
  {inside = p.inside; prefix_name = p.prefix_name; held = held; pending = pending;
   stopped_at = stopped_at; next_name = next_name};;

let naming p name = moved p p.held p.pending p.stopped_at name;;

let like e form = {form = form; expr_type = e.expr_type; at = e.at};;

(* Variables *)

let add_variable w is_general at t p x =
  match written_code.variable_name w.origin at x.variable_name with
    None -> p
  | Some shown ->
      let local =
        {name = x.variable_name; shown_as = shown; local_type = t; is_general = is_general} in
      moved p p.held ((local, x) :: p.pending) p.stopped_at p.next_name;;

let rec add_pattern w is_general p pattern =
  let add_all = it_list (add_pattern w is_general) p in
  match pattern.pattern_form with
    Bind (inner, x) ->
      add_variable w is_general pattern.pattern_at pattern.pattern_type (add_all [inner]) x
  | Components parts -> add_all parts
  | Constructed (_, Some part) -> add_all [part]
  | Fields parts -> add_all (map snd parts)
  | Row_fields parts -> add_all (map snd parts)
  | Any | Equal_to _ | Within _ | Constructed (_, None) | Either _ -> p;;

let is_value e =
  let u = unifier.new (fun _ -> None) in
  try value_forms.is_generalisable u e with unifier.Too_large _ -> false;;

let add_bindings w =
  it_list (fun p b -> add_pattern w (is_value b.definition) p b.bound);;

(* In their own definitions they are not polymorphic. *)
let add_group w is_complete =
  it_list (fun p (x, e) -> add_variable w (is_complete && is_value e) e.at e.expr_type p x);;

(* Stops *)

(* From here on, types matter only to choose quicker instructions. *)
let untyped e form = {form = form; expr_type = unifier.parameter 0; at = e.at};;

(* The [Sequence] keeps it a function: see [application]. *)
let called_at_once e =
  let any = {pattern_form = Any; pattern_type = predefined.unit_type; pattern_at = e.at}
  and nothing = untyped e (Construct (predefined.unit_constructor, None)) in
  let f = untyped e (Function [{patterns = [any]; guard = None; body = e}]) in
  like e (Apply (untyped e (Sequence (nothing, f)), [nothing]));;

let marker_call e number variables =
  let path =
    {types.owner = marker.lambda.owner; types.base = marker.lambda.symbol; types.stamp = 0} in
  let callee =
    {types.global_name = ""; types.scheme = predefined.unit_type;
     types.implementation = types.Stored path}
  and arguments = Literal (ast.Int number) :: map (fun x -> Local x) variables in
  untyped e (Apply (untyped e (Global callee), map (untyped e) arguments));;

(* [inside] makes the code that follows the stop. *)
let stop w p role line e inside =
  let (locals, variables) = split p.pending in
  let held = if locals == [] then p.held else locals :: p.held in
  let number =
    add_site w.info
      {routine = p.inside; line = line; blocks = held; role = role;
       is_first = (p.stopped_at == None)} in
  let rest = inside (moved p held [] (Some line) p.next_name) in
  like e (Sequence (marker_call e number variables, rest));;

(* A [while] stops at its test. *)
let rec first_line w e =
  match e.form with
    Sequence (first, _) -> first_line w first
  | While _ -> None
  | _ -> written_code.line w.origin e.at;;

let does_something e =
  match e.form with
    Apply _ | If _ | Match _ | Try _ | Let _ | Let_rec _ | Sequence _ | For _ | Set_field _
  | Set_variable _ -> true
  | _ -> false;;

let is_function e = match e.form with Function _ | Parser _ -> true | _ -> false;;

let stream_read_by e =
  match unifier.resolve e.expr_type with types.Arrow (t, _) -> t | _ -> unifier.parameter 0;;

let name_in pattern =
  match pattern.pattern_form with Bind ({pattern_form = Any}, x) -> x.variable_name | _ -> "fun";;

(* Routines *)

(* A parameter that is not just a name goes by its position. *)
let parameters_of types_and_names =
  types_and_names |> lists.map_indexed (fun i (t, given) ->
    let name = if given = "fun" then "argument" ^ string_of_int (i + 1) else given in
    {name = name; shown_as = name; local_type = t; is_general = false});;

let within p full_name defined_at (parameters, result) prefix_name =
  let routine =
    {routine_name = full_name; parameters = parameters_of parameters; result = Some result;
     language = None; defined_at = defined_at; surroundings = p.inside.surroundings} in
  {inside = routine; prefix_name = prefix_name; held = p.held; pending = p.pending;
   stopped_at = None; next_name = "fun"};;

let new_routine w p name e signature =
  match p.prefix_name with
    Some outer when not written_code.is_hidden_function w.origin e.at name ->
      let full = outer ^ "." ^ name in
      within p full (written_code.definition_line w.origin e.at name) signature (Some full)
  | _ -> within p "" None signature None;;

(* Expressions *)

let rec stopping role w p e =
  match first_line w e with
    Some line -> stop w p role line e (fun p -> parts w p e)
  | None -> parts w p e

and statement w p e = stopping Statement w p e

and inner w p e =
  let p = if p.next_name = "fun" then p else naming p "fun" in
  named w p e

(* In generated code, any expression of the user's is a statement. In a function of the generator's
   own it is a grammar's action, and becomes a function, so that it has a frame and a result. *)
and named w p e =
  if p.prefix_name == None && first_line w e != None then
    let name = w.module_name ^ ".<action>" in
    called_at_once (statement w (within p name None ([], e.expr_type) (Some name)) e)
  else if p.stopped_at == None || does_something e && first_line w e <> p.stopped_at then
    statement w p e
  else parts w p e

and parts w p e =
  let part = inner w p and branch = statement w p in
  match e.form with
    Local _ | Global _ | Literal _ | Construct (_, None) -> e
  | Function _ | Parser _ -> abstraction w p e
  | Apply (callee, arguments) -> like e (application w p callee arguments)
  | Let (bindings, body) ->
      let define b =
        {bound = b.bound; definition = named w (naming p (name_in b.bound)) b.definition} in
      let defined = lists.map_in_order define bindings in
      like e (Let (defined, statement w (add_bindings w p bindings) body))
  | Let_rec (group, body) ->
      let defined = recursive w p (add_group w false p group) group in
      like e (Let_rec (defined, statement w (add_group w true p group) body))
  | Match (subject, cases) ->
      let subject = part subject in like e (Match (subject, choices w p cases))
  | Try (body, cases) -> let body = branch body in like e (Try (body, choices w p cases))
  | If (test, yes, no) ->
      let test = part test in
      let yes = branch yes in
      (* A missing [else] has the place of the whole. *)
      like e (If (test, yes, if no.at == e.at then no else branch no))
  | Sequence (first, rest) ->
      let first = part first in like e (Sequence (first, branch rest))
  | While (test, body) ->
      let test = stopping Loop_head w p test in like e (While (test, branch body))
  | For (x, first, direction, last, body) ->
      let counted = add_variable w false first.at predefined.int_type p x in
      like e (For (x, part first, direction, part last, stopping Loop_head w counted body))
  | Stream items -> like e (Stream (lists.map_in_order (stream_item w p) items))
  | Field (owner, label) -> like e (Field (part owner, label))
  | Row_field (owner, label) -> like e (Row_field (part owner, label))
  | Set_field (owner, label, stored) -> like e (Set_field (part owner, label, part stored))
  | Set_variable (x, stored) -> like e (Set_variable (x, part stored))
  | Tuple _ | Vector _ | Construct _ | Record _ | Row_record _ -> lower_rec.map_parts part e

(* [lower_expr] makes no function of one that is applied on the spot. *)
and application w p callee arguments =
  let given () = lists.map_in_order (inner w p) arguments in
  match callee.form, arguments with
    Global {types.implementation = types.Primitive (2, "%pipe")}, [argument; f]
    when is_function f -> application w p f [argument]
  | Function (first :: _ as cases), _ when list_length first.patterns = list_length arguments ->
      Apply (like callee (Function (choices w p cases)), given ())
  | Parser cases, [_] -> Apply (parser w p callee cases, given ())
  | _ when does_something callee -> Apply (inner w p callee, given ())
  | _ -> Apply (parts w (naming p "fun") callee, given ())

and choices w p cases =
  cases |> lists.map_in_order (fun case ->
    let p = it_list (add_pattern w false) p case.patterns in
    let guard = match case.guard with Some test -> Some (statement w p test) | None -> None in
    {patterns = case.patterns; guard = guard; body = statement w p case.body})

and parser w p e cases =
  like e (Parser (lists.map_in_order (parser_case w p (stream_read_by e)) cases))

and parser_case w p input case =
  let rec from p steps = function
      [] -> {steps = rev steps; action = statement w p case.action}
    | Terminal pattern as step :: later ->
        from (add_pattern w false p pattern) (step :: steps) later
    | Nonterminal (callee, pattern) :: later ->
        let step = Nonterminal (statement w p callee, pattern) in
        from (add_pattern w false p pattern) (step :: steps) later
    | Rest x as step :: later ->
        from (add_variable w false case.action.at input p x) (step :: steps) later in
  from p [] case.steps

and abstraction w p e =
  let described = map (fun pattern -> (pattern.pattern_type, name_in pattern)) in
  let rec curried p earlier f =
    let start last result = new_routine w p p.next_name e (earlier @ last, result.expr_type) in
    match f.form with
      Function [{patterns = patterns; guard = None; body = body}] when is_function body ->
        let p = it_list (add_pattern w false) p patterns in
        let inner = curried p (earlier @ described patterns) body in
        like f (Function [{patterns = patterns; guard = None; body = inner}])
    (* A constructor that lacks its argument. *)
    | Function [{body = body}] when body.at == f.at -> f
    | Function (first :: _ as cases) ->
        like f (Function (choices w (start (described first.patterns) first.body) cases))
    | Parser (first :: _ as cases) ->
        parser w (start [(stream_read_by f, "fun")] first.action) f cases
    | _ -> f in
  curried p [] e

and stream_item w p item =
  let suspended e =
    match e.form with
      Local _ | Global _ | Literal _ | Construct (_, None) -> e
    | _ -> statement w (new_routine w p "stream" e ([], e.expr_type)) e in
  match item with Element e -> Element (suspended e) | Splice e -> Splice (suspended e)

(* The right sides only build data. A [let] there is moved out of the group unless it mentions that,
   so its definitions are given the point [outside]. *)
and recursive w outside p group =
  let rec data p e =
    match e.form with
      Function _ | Parser _ -> abstraction w p e
    | Let (bindings, body) ->
        let define b =
          {bound = b.bound; definition = data (naming outside (name_in b.bound)) b.definition} in
        like e (Let (lists.map_in_order define bindings, data (add_bindings w p bindings) body))
    | Let_rec (inner, body) ->
        let p = add_group w false p inner in
        like e (Let_rec (recursive w outside p inner, data p body))
    | _ -> lower_rec.map_parts (data (naming p "fun")) e in
  lists.map_in_order (fun (x, e) -> (x, data (naming p x.variable_name) e)) group;;

(* Phrases *)

let phrase info m is_generated env checked =
  let items = (type_env.own env).namespace.items in
  let around defined =
    {home = m.full_name; own_items = defined; opened = type_env.opened env; environment = None} in
  let module_name = type_env.module_name m.full_name in
  let w = {info = info; module_name = module_name; origin = written_code.new info is_generated} in
  let start defined =
    let routine =
      {routine_name = module_name ^ ".<init>"; parameters = []; result = None; language = None;
       defined_at = None; surroundings = around defined} in
    {inside = routine; prefix_name = Some module_name; held = []; pending = []; stopped_at = None;
     next_name = "fun"} in
  match checked with
    Evaluate e -> Evaluate (statement w (start items) e)
  | Define (bindings, globals) ->
      let p = start (lists.drop (list_length globals) items) in
      let define b =
        let walk = if is_function b.definition then abstraction else statement in
        {bound = b.bound; definition = walk w (naming p (name_in b.bound)) b.definition} in
      Define (lists.map_in_order define bindings, globals)
  | Define_rec (group, globals) ->
      let p = start items in Define_rec (recursive w p p group, globals);;
