(* [main] takes the arguments of the command line, or nothing. A relation of no argument has one
   parameter, which it ignores, so both are started alike. *)

#open "rml_types";;

(* Whether a type is [name], of arguments that pass the tests, or a variable. *)
let can_be name tests t =
  match rml_unifier.resolve t with
    Variable _ -> true
  | Named (path, arguments) ->
      rml_standard.is name path && for_all (fun (test, t) -> test t) (combine (tests, arguments))
  | Product _ | Relation _ -> false;;

let can_start t =
  match rml_unifier.resolve t with
    Relation ([], []) -> true
  | Relation ([argument], []) -> can_be "list" [can_be "string" []] argument
  | _ -> false;;

let add_to mode written interface program =
  let name = written.rml_ast.module_name in
  if name.rml_ast.text <> "Main" then rml_refusal.not_main name;
  let scheme =
    match lists.find_opt (fun global -> global.global_path.base = "main") interface.globals with
      None -> rml_refusal.no_main name
    | Some global -> global.scheme in
  if not can_start scheme then
    rml_refusal.type_of_main (rml_uses.specified_at written "main") scheme;
  let main = {lambda.owner = interface.unit_name; lambda.symbol = "main"} in
  let code = rml_tracing.start mode main (rml_unifier.parts (rml_unifier.resolve scheme) != []) in
  let start = lambda.Run {lambda.defines = []; lambda.pure = false; lambda.code = code} in
  {lambda.unit_name = program.lambda.unit_name; lambda.items = program.lambda.items @ [start];
   lambda.next_id = program.lambda.next_id};;
