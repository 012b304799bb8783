(* Building and walking lambda terms. *)

#open "lambda";;

let integer n = Const (Int n);;
let unit_value = integer 0;;
let instruction_at at operation operands = Prim (Instruction (operation, at), operands);;
let instruction operation operands = instruction_at [] operation operands;;
let field index mutability term = Prim (Field (index, mutability), [term]);;

let library_global module_name symbol = {owner = "std/" ^ module_name; symbol = symbol};;

let with_name fresh name term use =
  match term with
    Var _ | Const (Int _) -> use term
  | _ -> let x = fresh name in Let (x, term, use (Var x));;

let block tag mutability fields =
  let rec gather constants = function
      [] -> Const (Block (tag, rev constants))
    | Const c :: rest -> gather (c :: constants) rest
    | _ -> Prim (Make_block (tag, mutability), fields) in
  match mutability, fields with
    Mutable, _ :: _ -> Prim (Make_block (tag, Mutable), fields)
  | _ -> gather [] fields;;

let apply callee arguments at =
  match callee with
    Apply (inner, first, _) -> Apply (inner, first @ arguments, at)
  | _ -> Apply (callee, arguments, at);;

let iter visit = function
    Var _ | Global _ | Const _ -> ()
  | Prim (_, operands) -> do_list visit operands
  | Apply (callee, arguments, _) -> visit callee; do_list visit arguments
  | Function f -> visit f.body
  | Let (_, definition, body) -> visit definition; visit body
  | Let_rec (definitions, body) -> do_list (fun (_, d) -> visit d) definitions; visit body
  | Assign (_, term) -> visit term
  | Set_global (_, term) -> visit term
  | Sequence (first, second) -> visit first; visit second
  | If (test, yes, no) -> visit test; visit yes; visit no
  | Switch (subject, s) ->
      visit subject;
      do_list (fun (_, case) -> visit case) s.cases;
      (match s.default with Some term -> visit term | None -> ())
  | Switch_int (subject, cases, default) ->
      visit subject; do_list (fun (_, case) -> visit case) cases; visit default
  | While (test, body) -> visit test; visit body
  | For (_, first, _, last, body) -> visit first; visit last; visit body
  | Try (body, _, handler) -> visit body; visit handler
  | Catch (body, handlers) -> visit body; do_list (fun h -> visit h.action) handlers
  | Exit (_, arguments) -> do_list visit arguments;;

let map_second change pairs = map (fun (key, term) -> (key, change term)) pairs;;

let rebuild change term =
  match term with
    Var _ | Global _ | Const _ -> term
  | Prim (primitive, operands) -> Prim (primitive, map change operands)
  | Apply (callee, arguments, at) -> Apply (change callee, map change arguments, at)
  | Function f ->
      Function {function_name = f.function_name; parameters = f.parameters; body = change f.body}
  | Let (x, definition, body) -> Let (x, change definition, change body)
  | Let_rec (definitions, body) -> Let_rec (map_second change definitions, change body)
  | Assign (x, contents) -> Assign (x, change contents)
  | Set_global (g, contents) -> Set_global (g, change contents)
  | Sequence (first, second) -> Sequence (change first, change second)
  | If (test, yes, no) -> If (change test, change yes, change no)
  | Switch (subject, s) ->
      let default = match s.default with Some d -> Some (change d) | None -> None in
      Switch (change subject,
              {constant = s.constant; cases = map_second change s.cases; default = default})
  | Switch_int (subject, cases, default) ->
      Switch_int (change subject, map_second change cases, change default)
  | While (test, body) -> While (change test, change body)
  | For (x, first, direction, last, body) ->
      For (x, change first, direction, change last, change body)
  | Try (body, x, handler) -> Try (change body, x, change handler)
  | Catch (body, handlers) ->
      let handler h = {label = h.label; received = h.received; action = change h.action} in
      Catch (change body, map handler handlers)
  | Exit (target, arguments) -> Exit (target, map change arguments);;

let pure_primitive = function
    Make_block _ | Field _ -> true
  | Set_field _ | External _ -> false
  | Instruction
      ((opcode.Not | opcode.Neg | opcode.Add | opcode.Sub | opcode.Mul | opcode.And | opcode.Or
      | opcode.Xor | opcode.Lsl | opcode.Lsr | opcode.Asr | opcode.Eq | opcode.Ne | opcode.Lt
      | opcode.Le | opcode.Gt | opcode.Ge | opcode.VectLength | opcode.StringLength
      | opcode.Unbox | opcode.FloatOfInt), _) -> true
  | Instruction (operation, _) -> (opcode.info operation).opcode.reads = opcode.Float;;

let rec is_pure = function
    Var _ | Global _ | Const _ | Function _ -> true
  | Prim (primitive, operands) -> pure_primitive primitive && for_all is_pure operands
  | Let (_, definition, body) -> is_pure definition && is_pure body
  | Let_rec (definitions, body) -> for_all (fun (_, d) -> is_pure d) definitions && is_pure body
  | Set_global (_, contents) -> is_pure contents
  | Sequence (first, second) -> is_pure first && is_pure second
  | If (test, yes, no) -> is_pure test && is_pure yes && is_pure no
  | _ -> false;;

let iter_by_position tail other term =
  match term with
    Let (_, definition, body) -> other definition; tail body
  | Let_rec (definitions, body) -> do_list (fun (_, d) -> other d) definitions; tail body
  | Sequence (first, second) -> other first; tail second
  | If (test, yes, no) -> other test; tail yes; tail no
  | Switch (subject, s) ->
      other subject;
      do_list (fun (_, case) -> tail case) s.cases;
      (match s.default with Some term -> tail term | None -> ())
  | Switch_int (subject, cases, default) ->
      other subject; do_list (fun (_, case) -> tail case) cases; tail default
  | Try (body, _, handler) -> other body; tail handler
  | Catch _ -> iter tail term
  | _ -> iter other term;;

let rebuild_by_position tail other term =
  match term with
    Let (x, definition, body) -> Let (x, other definition, tail body)
  | Let_rec (definitions, body) -> Let_rec (map_second other definitions, tail body)
  | Sequence (first, second) -> Sequence (other first, tail second)
  | If (test, yes, no) -> If (other test, tail yes, tail no)
  | Switch (subject, s) ->
      let default = match s.default with Some d -> Some (tail d) | None -> None in
      Switch (other subject,
              {constant = s.constant; cases = map_second tail s.cases; default = default})
  | Switch_int (subject, cases, default) ->
      Switch_int (other subject, map_second tail cases, tail default)
  | Try (body, x, handler) -> Try (other body, x, tail handler)
  | Catch _ -> rebuild tail term
  | _ -> rebuild other term;;

let iter_binders visit = function
    Function f -> do_list visit f.parameters
  | Let (x, _, _) -> visit x
  | Let_rec (definitions, _) -> do_list (fun (x, _) -> visit x) definitions
  | For (x, _, _, _, _) -> visit x
  | Try (_, x, _) -> visit x
  | Catch (_, handlers) -> do_list (fun h -> do_list visit h.received) handlers
  | _ -> ();;

let redefine f parameters body =
  {function_name = f.function_name; parameters = parameters; body = body};;

let rebuild_item change = function
    Define_function (g, f) ->
      (match change (Function f) with
         Function changed -> Define_function (g, changed)
       | _ -> invalid_arg "lambda_tools.rebuild_item")
  | Run r -> Run {defines = r.defines; pure = r.pure; code = change r.code}
  | other -> other;;

let pass prepare p =
  let next = ref p.next_id in
  let change = prepare (fun () -> incr next; !next - 1) in
  let items = lists.map_in_order (rebuild_item change) p.items in
  {unit_name = p.unit_name; items = items; next_id = !next};;

let rewrite_items change p =
  let ids = ref p.next_id in
  let fresh name = incr ids; {name = name; id = !ids - 1; unboxed = false} in
  let items = lists.flatten (lists.map_in_order (change fresh) p.items) in
  {unit_name = p.unit_name; items = items; next_id = !ids};;
