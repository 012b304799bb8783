(* A part is fetched where it is used, from the nearest block that is in a variable. So a clause
   that is entered in the middle needs only the arguments and the results of the steps before. *)

#open "lambda";;
#open "rml_fol";;

type scope =
  {arguments : variable vect;
   names : (rml_plan.name, variable) map.t;
   parts : (int, variable) map.t};;     (* by serial *)

type t =
  {context : lower_context.t;
   language : rml_ast.dialect;
   (* Equal strings are one object, so that comparing them is quick. *)
   strings : (string, constant) table.t};;

let new context dialect = {context = context; language = dialect; strings = table.new 64};;

let no_parts = map.empty compare;;

let start arguments =
  {arguments = vect_of_list arguments; names = map.empty compare; parts = no_parts};;

let with_parts scope parts = {arguments = scope.arguments; names = scope.names; parts = parts};;

(* An operation that runs again may give other parts. *)
let bind scope name x =
  let is_new = try let _ = map.find name scope.names in false with Not_found -> true in
  {arguments = scope.arguments; names = map.add name x scope.names;
   parts = (if is_new then scope.parts else no_parts)};;

let variable_of scope name = map.find name scope.names;;
let find scope name = Var (variable_of scope name);;

let holding scope (d, x) = with_parts scope (map.add d.serial x scope.parts);;

let undone data scope = if data.language == rml_ast.Rml1 then with_parts scope no_parts else scope;;

let literal data = function
    rml_ast.Int n -> Int n
  | rml_ast.Char c -> Int (int_of_char c)
  | rml_ast.Real text -> Float text
  | rml_ast.String text ->
      table.find_or_add data.strings text (fun () ->
        lower_context.literal data.context (ast.String text));;

let global data {rml_types.owner = owner; rml_types.base = base} =
  if owner = rml_standard.owner then rml_primitives.global data.language base
  else {owner = owner; symbol = base};;

(* The scope grows as data are read, and [definitions] has the new variables, last first. *)
type reader = {data : t; mutable scope : scope; mutable definitions : (variable * lambda.t) list};;

let rec term r d =
  match d.origin with
    Argument i -> Var r.scope.arguments.(i)
  | Result number -> find r.scope (rml_plan.Result_of number)
  | Global path -> lambda.Global (global r.data path)
  | Part (whole, i) ->
      (try Var (map.find d.serial r.scope.parts) with Not_found ->
         let block = Var (variable r whole) in
         lambda_tools.field i Immutable
           (if r.data.language == rml_ast.Rml1 then rml_primitives.follow block else block))
  | Built (Constant c, _) -> Const (literal r.data c)
  | Built (shape, fields) ->
      let tag = match shape with Constructor c -> c.rml_types.position | _ -> 0 in
      if fields == [] then lambda_tools.integer tag
      else lambda_tools.block tag Immutable (lists.map_in_order (term r) fields)

and variable r d =
  match term r d with
    Var x -> x
  | definition ->
      let x = lower_context.fresh r.data.context "part" in
      r.definitions <- (x, definition) :: r.definitions;
      r.scope <- holding r.scope (d, x);
      x;;

let reading each data scope datums use =
  let r = {data = data; scope = scope; definitions = []} in
  let found = lists.map_in_order (each r) datums in
  let body = use r.scope found in
  it_list (fun body (x, definition) -> Let (x, definition, body)) body r.definitions;;

let read data scope datums use = reading term data scope datums use
and hold data scope datums use = reading variable data scope datums use;;
