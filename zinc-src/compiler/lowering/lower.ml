(* The phrases of a module become items. Expressions are lowered by [lower_expr]. *)

#open "types";;
#open "typed";;
#open "lambda";;

let run defines code = Run {defines = defines; pure = lambda_tools.is_pure code; code = code};;

(* Whatever is known before the program starts needs no code. *)
let define context target x e =
  match lower_expr.named context x.variable_name e with
    Function f -> Define_function (target, f)
  | Const c -> Define_constant (target, c)
  | Global original -> Define_alias (target, original)
  | code -> run [target] (Set_global (target, code));;

exception Needs_matching;;

(* Puts in front of [rest] the variable and definition of each name that the pattern binds, in the
   order of evaluation. *)
let rec plain_definitions p e rest =
  match p.pattern_form, e.form with
    Bind ({pattern_form = Any}, x), _ -> (x, e) :: rest
  | Components patterns, Tuple items ->
      it_list2 (fun rest q item -> plain_definitions q item rest) rest patterns items
  | _ -> raise Needs_matching;;

let is_function (_, e) = match e.form with typed.Function _ | Parser _ -> true | _ -> false;;

let phrase context p =
  let define_each globals definitions =
    let targets = hashtbl.new 7 in
    do_list (fun (x, path) -> hashtbl.add targets x.typed.id (lower_context.global path)) globals;
    map (fun (x, e) -> define context (hashtbl.find targets x.typed.id) x e) definitions in
  let define_together globals bind =
    let publish (x, path) rest =
      Sequence (Set_global (lower_context.global path, lower_context.mention context x), rest) in
    [run (map (fun (_, path) -> lower_context.global path) globals)
       (bind (fun () -> list_it publish globals lambda_tools.unit_value))] in
  match p with
    Evaluate e -> [run [] (lower_expr.expression context e)]
  | Define (bindings, globals) ->
      (try
         define_each globals (list_it (fun b -> plain_definitions b.bound b.definition) bindings [])
       with Needs_matching -> define_together globals (lower_expr.bind context bindings))
  | Define_rec (definitions, globals) ->
      if for_all is_function definitions then begin
        let as_global (x, path) =
          lower_context.replace context x (Global (lower_context.global path)) in
        do_list as_global globals;
        define_each globals definitions
      end else define_together globals (lower_expr.bind_rec context definitions);;

let export context (path, definition) =
  let target = lower_context.global path in
  match definition.implementation with
    Stored original -> Define_alias (target, lower_context.global original)
  | Primitive (arity, name) ->
      let use =
        {lower_primitive.primitive = name; lower_primitive.arity = arity;
         lower_primitive.instance = definition.scheme; lower_primitive.used_at = None} in
      Define_function (target, lower_primitive.as_function context use);;

(* The typed tree is the largest of the representations, so each phrase is let go of in its turn. *)
let rec take_phrases context checked lowered =
  match checked.phrases with
    [] -> rev lowered
  | first :: later ->
      checked.phrases <- later;
      take_phrases context checked (phrase context first :: lowered);;

let implementation warn profiled checked =
  let context = lower_context.new profiled checked in
  let defined = take_phrases context checked [] in
  let items = list_it (prefix @) defined (map (export context) checked.exports) in
  do_list warn (lower_context.warnings context);
  lambda_aliases.program
    {unit_name = checked.typed.unit_name; items = items; next_id = lower_context.next_id context};;
