(* The type checker's entry points. To read it, start from [unifier], which solves equations between
   types, then [infer_expression], which makes them. [type_env] and [type_scope] say what names
   mean; [type_error], [type_mismatch] and [name_error] word the errors, and [false_constructor],
   [run_on_phrase] and [value_restriction] each explain one trap. *)

let default_modules = type_env.default_modules;;

let world_of context =
  {type_env.module_named = context.find_module;
   type_env.unit_named = context.find_unit;
   type_env.known_modules = context.module_names;
   type_env.add_folder = context.add_directory;
   type_env.report_warning = context.warn};;

let interface context next_phrase =
  let env = type_env.of_interface (world_of context) context.unit_name in
  let rec check_rest () =
    match next_phrase () with
      Some phrase -> infer_phrase.of_interface env phrase; check_rest ()
    | None -> signature.make context.unit_name (namespace.visible_items (type_env.own env)) in
  check_rest ();;

let end_of at =
  {location.source = at.location.source; location.start = at.location.stop;
   location.stop = at.location.stop};;

(* The phrases to run, and the end of the last one read. *)
let rec check_phrases context env next_phrase checked last_place =
  match next_phrase () with
    None -> (rev checked, last_place)
  | Some phrase ->
      let place = Some (end_of phrase.ast.phrase_at) in
      match infer_phrase.of_implementation env phrase with
        Some code -> check_phrases context env next_phrase (context.amend env code :: checked) place
      | None -> check_phrases context env next_phrase checked place;;

let implementation_with context promised conclude next_phrase =
  let env = type_env.of_implementation (world_of context) context.unit_name promised in
  let (phrases, last_place) = check_phrases context env next_phrase [] None in
  let (exports, offered) = conclude env last_place in
  ({typed.unit_name = context.unit_name; typed.phrases = phrases; typed.exports = exports;
    typed.defined = (type_env.own env).namespace.items;
    typed.kind_of = type_layout.kind_of env; typed.split_arrow = type_layout.split_arrow env;
    typed.labels_of = type_layout.labels_of env; typed.shape_of = type_layout.shape_of env},
   offered);;

let implementation context promised next_phrase =
  let conclude env last_place =
    match promised with
      Some s -> (module_exports.against_interface env s last_place, s)
    | None -> module_exports.everything env in
  implementation_with context promised conclude next_phrase;;

(* Later items hide earlier ones: so types get their definitions, but exported values stay as they
   are declared. *)
let whole_signature context promised next_phrase =
  let env = type_env.of_implementation (world_of context) context.unit_name (Some promised) in
  let (_, last_place) = check_phrases context env next_phrase [] None in
  let _ = module_exports.against_interface env promised last_place in
  let (values, others) =
    namespace.visible_items (signature.contents promised)
    |> partition (function namespace.Value _ -> true | _ -> false) in
  signature.make context.unit_name (others @ namespace.visible_items (type_env.own env) @ values);;

(* Each item is shown with the names that are in scope where it stands. *)
let show_signature context s =
  let env = type_env.of_implementation (world_of context) (signature.unit_name s) None in
  let show item =
    type_env.define env item;
    item_printer.show_folded (type_env.type_name env) item in
  concat (lists.map_in_order show (namespace.visible_items (signature.contents s)));;
