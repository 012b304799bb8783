(* Declarations as text. *)

#open "types";;
#open "namespace";;

let value_name name =
  match name with
    "mod" | "quo" | "land" | "lor" | "lxor" | "lsl" | "lsr" | "asr" | "or" | "not" ->
      "prefix " ^ name
  | _ ->
      match name.[0] with
        'a'..'z' | 'A'..'Z' | '\128'..'\255' -> name
      | _ -> "prefix " ^ name;;

let joined separator show items = lists.join separator (lists.map_in_order show items);;

let mutability is_mutable = if is_mutable then "mutable " else "";;

let field printer is_mutable name t =
  concat [mutability is_mutable; value_name name; " : "; type_printer.show printer t];;

let component printer c =
  match c.component_label with
    Some name -> field printer c.component_mutable name c.component_type
  | None -> mutability c.component_mutable ^ type_printer.show_factor printer c.component_type;;

let arguments printer = function
    {component_label = Some _} :: _ as all -> "{" ^ joined "; " (component printer) all ^ "}"
  (* A leading [mutable] would cover the whole product. *)
  | [{component_mutable = true; component_type = t}] -> "mutable " ^ type_printer.show printer t
  | all -> joined " * " (component printer) all;;

let constructor printer c =
  match c.components with
    [] -> value_name c.constructor_name
  | all -> concat [value_name c.constructor_name; " of "; arguments printer all];;

let declared name_of declaration =
  let printer = type_printer.new name_of in
  let name = type_printer.show printer (Named (declaration.path, declaration.parameters)) in
  let label l = field printer l.label_mutable l.label_name l.contents in
  match declaration.definition with
    Abstract | Extensible [] -> name
  | Abbreviation body -> name ^ " == " ^ type_printer.show printer body
  | Variant cases -> name ^ " = " ^ joined " | " (constructor printer) cases
  | Extensible cases -> name ^ " = " ^ joined " | " (constructor printer) cases
  | Record fields -> name ^ " = {" ^ joined "; " label fields ^ "}";;

let type_keyword = function
    {definition = Extensible _} :: _ -> "extensible type "
  | _ -> "type ";;

let extension printer cases =
  let extended = (hd cases).result in
  if unifier.same_path (fst (unifier.named_parts extended)) predefined.exn_path then
    "exception " ^ joined " and " (constructor printer) cases
  else
    let name = type_printer.show printer extended in
    concat ["extend "; name; " with "; joined " | " (constructor printer) cases];;

let binding = function
    Stored _ -> ""
  | Primitive (arity, name) ->
      concat [" = "; string_of_int arity; " \""; string_for_read name; "\""];;

let show name_of item =
  let printer = type_printer.new name_of in
  match item with
    Value global ->
      concat ["value "; value_name global.global_name; " : ";
              type_printer.show printer global.scheme; binding global.implementation; ";;\n"]
  | Types group -> concat [type_keyword group; joined "\nand " (declared name_of) group; ";;\n"]
  | Extension cases -> extension printer cases ^ ";;\n";;

let show_folded name_of item =
  let text = show name_of item in
  let rec from start =
    if start = string_length text then [] else
    let stop = index_char_from text start '\n' in
    type_folding.lines 80 2 (sub_string text start (stop - start)) @ from (stop + 1) in
  lists.join "\n" (from 0) ^ "\n";;
