(* Closure conversion, to flat closures.

   A function captures a variable the first time that it mentions it, so its closure is known once
   its body is converted. The closure of a function that captures nothing is a constant, which
   others need not capture in their turn. On the way, an application of a function whose code is
   known becomes a direct call. *)

#open "lambda";;

(* A function of a [let rec], while we work out whether it captures anything. [users] are the
   functions of the same group that mention it. *)
type member = {mutable closed : bool; mutable users : member list};;

type meaning =
    Unbound
  | Undecided of member
  | Closed of int                               (* this function, which captures nothing *)
  (* Held in a slot of the numbered function; then the code of the closure there, if it is known. *)
  | Dynamic of int * int option;;

type state = {
  meanings : meaning vect;                      (* by variable *)
  facts : survey.t;
  global_functions : (global, int) table.t;
  arities : (int, int) table.t;                 (* of every function numbered so far *)
  mutable finished : (int * flat.func) list
};;

(* The function being converted. [captures] gives each captured variable its field. *)
type scope = {number : int; self : variable option; captures : (variable, int) table.t};;

let unit = flat.Const (Int 0);;

(* Variables *)

let is_self scope variable =
  match scope.self with Some self -> self.id == variable.id | None -> false;;

let access state scope variable =
  match state.meanings.(variable.id) with
    Closed number -> flat.Closure (number, [])
  | Dynamic (home, _) ->
      if home == scope.number then flat.Local variable
      else if is_self scope variable then flat.Self
      else
        let next_field () = table.length scope.captures + 1 in
        let field = table.find_or_add scope.captures variable next_field in
        flat.Prim (Field (field, Immutable), [flat.Self])
  | Unbound | Undecided _ -> invalid_arg ("closures: unbound variable " ^ variable.name);;

let bind state scope code variable =
  state.meanings.(variable.id) <- Dynamic (scope.number, code);;

(* Functions *)

let new_function state func =
  let number = table.length state.arities in
  table.set state.arities number (list_length func.parameters);
  number;;

(* The function that a term is sure to be a closure of. *)
let known_code state term converted =
  match term, converted with
    _, flat.Closure (number, _) -> Some number
  | Var variable, _ ->
      (match state.meanings.(variable.id) with Dynamic (_, code) -> code | _ -> None)
  | _ -> None;;

let call state number callee arguments place =
  let arity = table.find state.arities number in
  let closure = match callee with flat.Closure (_, []) -> None | _ -> Some callee in
  if list_length arguments < arity then flat.Apply (callee, arguments, place)
  else
    let direct = flat.Call (number, closure, lists.take arity arguments, place) in
    match lists.drop arity arguments with
      [] -> direct
    | rest -> flat.Apply (direct, rest, place);;

(* Recursion *)

let rec needs_closure member =
  if member.closed then begin
    member.closed <- false;
    do_list needs_closure member.users
  end;;

(* Gives each function of a group its meaning, before any is converted. It needs a closure if it
   mentions an outer slot, or a function of the group that needs one. *)
let declare_group state scope group =
  let declare (variable, _, _) =
    let member = {closed = true; users = []} in
    state.meanings.(variable.id) <- Undecided member;
    member in
  let members = map declare group in
  let mention user variable =
    match state.meanings.(variable.id) with
      Dynamic _ -> needs_closure user
    | Undecided used -> if used.closed then used.users <- user :: used.users else needs_closure user
    | Unbound | Closed _ -> () in
  let scan member (variable, _, _) =
    do_list (mention member) state.facts.survey.free.(variable.id) in
  do_list2 scan members group;
  let decide member (variable, number, _) =
    if member.closed then state.meanings.(variable.id) <- Closed number
    else bind state scope (Some number) variable in
  do_list2 decide members group;;

(* Builds the closures of a group in order, then runs [rest]. A field for one that does not exist
   yet is filled in once they all do. *)
let build_closures closures rest =
  let unbuilt = table.new 8 in
  do_list (fun (variable, _, _) -> table.set unbuilt variable.id ()) closures;
  let patched = ref rest in
  let build (variable, number, fields) =
    let initial position = function
        flat.Local later when table.mem unbuilt later.id ->
          let operands = [flat.Local variable; flat.Local later] in
          let patch = flat.Prim (Set_field (position + 1, Pointer), operands) in
          patched := flat.Sequence (patch, !patched);
          unit
      | field -> field in
    let closure = flat.Closure (number, lists.map_indexed initial fields) in
    table.remove unbuilt variable.id;
    (variable, closure) in
  let built = lists.map_in_order build closures in
  list_it (fun (variable, closure) next -> flat.Let (variable, closure, next)) built !patched;;

(* Recursive data starts as a dummy of the right size, which the real block then overwrites. *)
let rec dummy_fields = function
    flat.Let (_, _, last) -> dummy_fields last
  | flat.Sequence (_, last) -> dummy_fields last
  | flat.Closure (_, fields) -> unit :: map (fun _ -> unit) fields
  | flat.Prim (Make_block _, fields) -> map (fun _ -> unit) fields
  | flat.Const (Block (_, fields)) -> map (fun _ -> unit) fields
  | _ -> invalid_arg "closures: a recursive definition of unknown size";;

let allocate_dummy (variable, definition) next =
  flat.Let (variable, flat.Prim (Make_block (0, Mutable), dummy_fields definition), next);;

let overwrite_dummy (variable, definition) next =
  let update = flat.Prim (External ("update_block", []), [flat.Local variable; definition]) in
  flat.Sequence (update, next);;

(* Terms *)

let rec term state scope = function
    Var variable -> access state scope variable
  | Global global ->
      (match table.find_opt state.global_functions global with
         Some number -> flat.Closure (number, [])
       | None -> flat.Global global)
  | Const constant -> flat.Const constant
  | Prim (primitive, operands) -> flat.Prim (primitive, terms state scope operands)
  | Apply (callee, arguments, place) ->
      let converted = term state scope callee in
      let arguments = terms state scope arguments in
      (match known_code state callee converted with
         Some number -> call state number converted arguments place
       | None -> flat.Apply (converted, arguments, place))
  | Function func ->
      let number = new_function state func in
      flat.Closure (number, map (access state scope) (define state number None func))
  | Let (variable, bound, rest) -> let_binding state scope variable bound rest
  | Let_rec (bindings, rest) -> recursive_bindings state scope bindings rest
  | Assign (variable, stored) -> flat.Assign (variable, term state scope stored)
  | Set_global (global, stored) -> flat.Set_global (global, term state scope stored)
  | Sequence (first, second) ->
      let first = term state scope first in
      flat.Sequence (first, term state scope second)
  | If (test, yes, no) -> flat.If (term state scope test, term state scope yes, term state scope no)
  | Switch (subject, switch) ->
      let default =
        match switch.default with Some other -> Some (term state scope other) | None -> None in
      let cases = map (fun (tag, arm) -> (tag, term state scope arm)) switch.cases in
      flat.Switch (term state scope subject,
                   {flat.constant = switch.constant; flat.cases = cases; flat.default = default})
  | Switch_int (subject, ranges, other) ->
      let ranges = map (fun (range, arm) -> (range, term state scope arm)) ranges in
      flat.Switch_int (term state scope subject, ranges, term state scope other)
  | While (test, turn) -> flat.While (term state scope test, term state scope turn)
  | For (counter, first, direction, last, turn) ->
      bind state scope None counter;
      flat.For (counter, term state scope first, direction, term state scope last,
                term state scope turn)
  | Try (attempt, raised, recovery) ->
      bind state scope None raised;
      flat.Try (term state scope attempt, raised, term state scope recovery)
  | Catch (inner, handlers) ->
      let convert_handler handler =
        do_list (bind state scope None) handler.received;
        {flat.label = handler.label; flat.received = handler.received;
         flat.action = term state scope handler.action} in
      flat.Catch (term state scope inner, map convert_handler handlers)
  | Exit (label, arguments) -> flat.Exit (label, terms state scope arguments)

and terms state scope = function
    [] -> []
  | first :: rest -> let first = term state scope first in first :: terms state scope rest

(* Converts the numbered function, and returns the variables that it captures. *)
and define state number self func =
  let scope = {number = number; self = self; captures = table.new 8} in
  do_list (bind state scope None) func.parameters;
  let body = term state scope func.body in
  let converted =
    {flat.function_name = func.function_name; flat.parameters = func.parameters;
     flat.captured = table.length scope.captures; flat.body = body} in
  state.finished <- (number, converted) :: state.finished;
  table.keys scope.captures

and let_binding state scope variable bound rest =
  let fixed = not state.facts.survey.assigned.(variable.id) in
  match term state scope bound with
    flat.Closure (number, []) when fixed ->
      state.meanings.(variable.id) <- Closed number;
      term state scope rest
  | converted ->
      bind state scope (if fixed then known_code state bound converted else None) variable;
      flat.Let (variable, converted, term state scope rest)

(* Dummies come first, so that the closures can capture them; then the closures, so that the data
   can hold them. *)
and recursive_bindings state scope bindings rest =
  let as_function = function
      variable, Function func -> Some (variable, new_function state func, func)
    | _ -> None in
  let group = lists.filter_map as_function bindings in
  let data = find_all (function _, Function _ -> false | _ -> true) bindings in
  do_list (fun (variable, _) -> bind state scope None variable) data;
  declare_group state scope group;
  let closure (variable, number, func) =
    match define state number (Some variable) func with
      [] -> None
    | captured -> Some (variable, number, map (access state scope) captured) in
  let closures = lists.filter_map closure group in
  let data = map (fun (variable, bound) -> (variable, term state scope bound)) data in
  let filled = list_it overwrite_dummy data (term state scope rest) in
  list_it allocate_dummy data (build_closures closures filled);;

(* Modules *)

let define_closed state number func = let _ = define state number None func in ();;

let item state = function
    Define_function (global, func) ->
      let number = table.find state.global_functions global in
      define_closed state number func;
      flat.Define_function (global, number)
  | Define_constant (global, constant) -> flat.Define_constant (global, constant)
  | Define_alias (global, target) -> flat.Define_alias (global, target)
  | Run run ->
      let func = {function_name = "<init>"; parameters = []; body = run.code} in
      let number = new_function state func in
      define_closed state number func;
      flat.Run {flat.defines = run.defines; flat.pure = run.pure; flat.code = number};;

let in_order = function
    [] -> [||]
  | ((_, any) :: _) as numbered ->
      let functions = make_vect (list_length numbered) any in
      do_list (fun (number, func) -> functions.(number) <- func) numbered;
      functions;;

let convert program =
  let state =
    {meanings = make_vect program.next_id Unbound; facts = survey.program program;
     global_functions = table.new 64; arities = table.new 64; finished = []} in
  let declare = function
      Define_function (global, func) ->
        table.set state.global_functions global (new_function state func)
    | _ -> () in
  do_list declare program.items;
  let items = lists.map_in_order (item state) program.items in
  {flat.unit_name = program.unit_name; flat.functions = in_order state.finished;
   flat.items = items; flat.next_id = program.next_id};;
