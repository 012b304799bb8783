(* Values as text. *)

#open "types";;
#open "namespace";;
#open "reply_layout";;

value symbol_key : obj.obj -> string = 1 "symbol_key";;

let new modules live =
  {modules = modules; numbers = number_printer.new live; printers = []; has_unknowns = false;
   most_depth = 100; most_parts = 300};;

(* One value on its way out. *)
type walk = {settings : t; env : type_env.t; mutable parts_left : int};;

(* Where a value stands, which decides whether it needs parentheses. *)
type position = Free | In_tuple | Argument;;

let ellipsis = Text "...";;

(* Types *)

let unification env = let u = type_env.state env in unifier.allow u 0; u;;

let head env t = unifier.head (unification env) t;;

let row env t = unifier.row (unification env) t;;

(* The type of a part, declared within [whole], in a value whose type has these arguments. *)
let part_type env whole arguments part =
  unifier.substitute (unification env) (snd (unifier.named_parts whole)) arguments part;;

(* Unlike unification, this fixes no weak variable. *)
let is_instance env scheme t =
  let bound = ref [] in
  let rec agree binds a b =
    match head env a, head env b with
      Variable v, other when binds && v.level <> unifier.weak ->
        (try agree false (assq v !bound) other with Not_found ->
           bound := (v, other) :: !bound; true)
    | Variable v, Variable w -> v == w
    | Arrow (a1, a2), Arrow (b1, b2) -> all binds [a1; a2] [b1; b2]
    | Product xs, Product ys -> all binds xs ys
    | Named (p, xs), Named (q, ys) -> unifier.same_path p q && all binds xs ys
    | Row _, Row _ -> agree_rows binds (row env a) (row env b)
    | _ -> false
  and agree_rows binds (left, left_rest) (right, right_rest) =
    let {rows.shared = shared; rows.only_left = missing; rows.only_right = others} =
      rows.compare_fields left right in
    missing = [] && for_all (fun (_, (x, y)) -> agree binds x y) shared
    && (match left_rest, others, right_rest with
          None, [], None -> true
        | None, _, _ -> false
        | Some rest, [], Some other -> agree binds rest other
        | Some rest, _, _ -> agree binds rest (Row (others, right_rest)))
  and all binds xs ys =
    list_length xs = list_length ys && for_all (fun (x, y) -> agree binds x y) (combine (xs, ys)) in
  agree true scheme t;;

(* A type that shares its parts may be exponentially long as text: such a one is cut short. *)
let show_types env all =
  let new_printer =
    try let _ = unifier.freeze (unification env) (Product all) in type_printer.new
    with unifier.Too_large _ -> type_printer.brief in
  let printer = new_printer (type_env.type_name env) in
  lists.map_in_order (fun t -> Type_text (type_printer.show printer t)) all;;

(* Names *)

let owner_of t = (fst (unifier.named_parts t)).owner;;

let is_same_type a b = fst (unifier.named_parts a) = fst (unifier.named_parts b);;

let qualified owner name = concat [type_env.module_name owner; "__"; name];;

let constructor_text env c =
  match type_env.meaning env c.constructor_name, c.representation with
    type_env.Constructor seen, own
    when seen.representation = own && is_same_type seen.result c.result -> c.constructor_name
  | _, Symbolic path -> qualified path.owner c.constructor_name
  | _, Numbered _ -> qualified (owner_of c.result) c.constructor_name;;

let label_text env l =
  match type_env.label_in (type_env.visible_spaces env) l.label_name with
    Some seen when is_same_type seen.record l.record -> l.label_name
  | _ -> qualified (owner_of l.record) l.label_name;;

(* The constructor of an open sum that has this key (docs/internals/bytecode.md), unless it is
   private. *)
let find_symbol modules key =
  let has_key c =
    match c.representation with
      Symbolic path -> lower_context.symbol_key path = key
    | Numbered _ -> false in
  let open_cases = function
      Extension cases -> cases
    | Types group -> flat_map (function {definition = Extensible cases} -> cases | _ -> []) group
    | Value _ -> [] in
  match top_modules.contents modules (sub_string key 0 (rindex_char key '.')) with
    Some space -> lists.find_opt has_key (flat_map open_cases space.items)
  | None -> None;;

(* Values *)

let bracket opening closing pieces =
  Box (string_length opening, (Text opening :: pieces) @ [Text closing]);;

let parenthesise needed pieces = if needed then bracket "(" ")" pieces else Box (1, pieces);;

(* [next] gives the way to show each item in turn. At most [most] are shown. *)
let separated walk separator most next =
  let rec from count =
    match next count with
      None -> []
    | Some show ->
        let lead = if count = 0 then [] else [Text separator; Space] in
        if count >= most || walk.parts_left <= 0 then lead @ [ellipsis]
        else let item = show () in lead @ item :: from (count + 1) in
  from 0;;

let each items show =
  let all = vect_of_list items in
  fun i -> if i < vect_length all then Some (fun () -> show i all.(i)) else None;;

let show_string walk text =
  let most = 10 * max 300 (min walk.settings.most_parts (max_int / 10)) in
  let quoted part = concat ["\""; string_for_read part; "\""] in
  if string_length text <= most then quoted text else quoted (sub_string text 0 most) ^ "...";;

(* A field of a record with inclusion (docs/internals/bytecode.md). *)
let row_field x label =
  let count = obj.obj_size x - 1 in
  let table = obj.obj_field x count in
  let read =
    if count <= row_table.narrow_limit then row_table.Narrow (obj.magic_obj table)
    else row_table.Wide (obj.magic_obj table) in
  obj.obj_field x (row_table.position read label);;

(* Code of the user's or of the library's, whose failure is shown in the place of its text. *)
let printed_by name write =
  Custom (fun () ->
    try Text (write ()) with
      sys.Break -> raise sys.Break
    | failure -> Text (concat ["<"; name; " raised "; describe failure; ">"]));;

let followed walk x = if walk.settings.has_unknowns then rml1_runtime.follow x else x
and is_unknown walk x = walk.settings.has_unknowns && rml1_runtime.is_unknown x;;

let rec show_value walk position depth t x =
  let x = followed walk x in
  if depth <= 0 || walk.parts_left <= 0 then ellipsis
  else if is_unknown walk x then Text (rml1_runtime.text x)
  else begin
    walk.parts_left <- walk.parts_left - 1;
    try
      match lists.find_opt (fun p -> is_instance walk.env p.accepts t) walk.settings.printers with
        Some p -> printed_by p.printer_name.global_name (fun () -> p.print x; "")
      | None -> by_type walk position (depth - 1) (head walk.env t) x
    with unifier.Too_large _ -> ellipsis
  end

and by_type walk position depth t x =
  match t with
    Variable _ -> Text "<poly>"
  | Arrow _ -> Text "<fun>"
  | Product parts -> parenthesise (position <> Free) (components walk depth parts x 0)
  | Row _ -> row_fields walk depth (fst (row walk.env t)) x
  | Named (path, arguments) ->
      match (if path.owner = predefined.unit_name then path.base else ""), arguments with
        "int", _ -> Text (string_of_int (obj.magic_obj x))
      | "float", _ -> Text (string_of_float (obj.magic_obj x))
      | "char", _ -> Text (concat ["`"; char_for_read (obj.magic_obj x); "`"])
      | "string", _ -> Text (show_string walk (obj.magic_obj x))
      | "unit", _ -> Text "()"
      | "list", [item] ->
          let rest = ref (obj.magic_obj x) in
          bracket "[" "]" (separated walk ";" depth (fun _ ->
            match followed walk (obj.repr !rest) |> obj.magic_obj with
              open_end when is_unknown walk (obj.repr open_end) ->
                rest := [];
                Some (fun () -> Text ("| " ^ rml1_runtime.text open_end))
            | [] -> None
            | first :: others ->
                rest := others;
                Some (fun () -> show_value walk Free depth item first)))
      | "vect", [item] ->
          bracket "[|" "|]" (separated walk ";" max_int (fun i ->
            if i = obj.obj_size x then None
            else Some (fun () -> show_value walk Free depth item (obj.obj_field x i))))
      | _ ->
          match number_printer.find walk.settings.numbers path with
            Some write -> printed_by ("string_of_" ^ path.base) (fun () -> write x)
          | None -> by_definition walk position depth path arguments x

and by_definition walk position depth path arguments x =
  match (type_env.declaration walk.env path).definition with
    Abstract | Abbreviation _ -> Text "<abstr>"
  | Record labels ->
      let field l = (label_text walk.env l, part_type walk.env l.record arguments l.contents) in
      fields walk depth (map field labels) x 0
  | Variant cases ->
      constructed walk position depth (hd cases).siblings.(obj.obj_tag x) arguments x 0
  | Extensible _ ->
      match find_symbol walk.settings.modules (symbol_key (obj.obj_field x 0)) with
        Some c -> constructed walk position depth c arguments x 1
      | None ->
          let text = describe (obj.magic_obj x) in
          parenthesise (position = Argument && obj.obj_size x > 1) [Text text]

and field walk depth (label, t) x =
  let contents = show_value walk Free depth t x in
  Box (1, [Text (label ^ " ="); Space; contents])

(* The argument of a traced function may have more fields than its type tells of. *)
and row_fields walk depth known x =
  let count = list_length known in
  let next = each known (fun _ part -> field walk depth part (row_field x (fst part))) in
  let next_or_rest i =
    if i = count && count < obj.obj_size x - 1 then Some (fun () -> ellipsis) else next i in
  match separated walk ";" max_int next_or_rest with
    [] -> Text "{| |}"
  | pieces -> bracket "{| " " |}" pieces

(* In these three, the parts are the fields of [x] from [first] on. *)
and components walk depth parts x first =
  separated walk "," max_int (each parts (fun i t ->
    show_value walk In_tuple depth t (obj.obj_field x (first + i))))

and fields walk depth parts x first =
  bracket "{" "}" (separated walk ";" max_int (each parts (fun i part ->
    field walk depth part (obj.obj_field x (first + i)))))

and constructed walk position depth c arguments x first =
  let name = Text (constructor_text walk.env c) in
  let type_of part = part_type walk.env c.result arguments part.component_type in
  let labelled part =
    match part.component_label with Some label -> Some (label, type_of part) | None -> None in
  let applied argument = parenthesise (position = Argument) [name; Space; argument] in
  match c.components, lists.filter_map labelled c.components with
    [], _ -> name
  | [only], [] -> applied (show_value walk Argument depth (type_of only) (obj.obj_field x first))
  | parts, [] -> applied (bracket "(" ")" (components walk depth (map type_of parts) x first))
  | _, parts -> applied (fields walk depth parts x first);;

let show settings env t x =
  let walk = {settings = settings; env = env; parts_left = settings.most_parts} in
  show_value walk Free settings.most_depth t x;;
