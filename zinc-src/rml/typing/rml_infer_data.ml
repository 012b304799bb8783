(* Rules 18 to 33 of the thesis: first the names of the types, then what the aliases stand for, and
   last the constructors. *)

#open "rml_ast";;
#open "rml_types";;
#open "wording";;

let error = diagnostic.error and also = diagnostic.also and fail = diagnostic.fail;;

(* ---- Names ---- *)

let undefined env head definition has_equality =
  {path = rml_env.own_path env head.type_name.text; parameters = rml_infer_type.parameters head;
   definition = definition; has_equality = has_equality};;

let own env head = table.find env.rml_env.own.rml_env.type_names head.type_name.text;;

let place_of env head = table.find env.rml_env.type_places head.type_name.text;;

(* The abstract type of this name, if the interface has one that is yet to be completed. Within an
   interface only RML 1 can complete it. *)
let abstract env head =
  match table.find_opt env.rml_env.own.rml_env.type_names head.type_name.text with
    Some ({definition = Opaque} as d) when env.rml_env.body <> None || env.rml_env.dialect = Rml1 ->
      Some d
  | _ -> None;;

let add_abstract env head is_eqtype =
  let d = undefined env head Opaque (is_eqtype || env.rml_env.dialect = Rml1) in
  rml_env.add_type env head.type_name d;;

let check_not_repeated env head =
  let name = head.type_name in
  let is_it earlier = earlier.text = name.text in
  if env.rml_env.body <> None && table.mem env.rml_env.type_places name.text then
    match
      lists.find_opt is_it (flat_map rml_mentions.types_defined env.rml_env.source.specified)
    with
      Some first ->
        error name.name_at ("the interface already defines the type " ^ quote name.text)
        |> also first.name_at "defined here"
        |> diagnostic.help "remove this definition: the body sees the types of its interface"
        |> fail
    | None -> ();;

let add_datatype env data =
  let head = data.data_head in
  let name = head.type_name and d = undefined env head (Data []) true in
  begin match abstract env head with
    Some promised ->
      let here = list_length d.parameters and there = list_length promised.parameters in
      if here != there then
        error name.name_at
          (concat ["the type "; quote name.text; " has "; count here "parameter"; " here, but ";
                   string_of_int there; " in the interface"])
        |> also (place_of env head) "declared here" |> fail;
      table.remove env.rml_env.type_places name.text
  | None -> check_not_repeated env head
  end;
  rml_env.add_type env name d;;

let add_alias env head d =
  let name = head.type_name in
  if env.rml_env.body <> None && abstract env head <> None then
    error name.name_at ("an alias cannot complete the abstract type " ^ quote name.text)
    |> also (place_of env head) "declared here"
    |> diagnostic.help ("give it a constructor: " ^ quote ("datatype " ^ name.text ^ " = C of ..."))
    |> fail;
  check_not_repeated env head;
  rml_env.add_type env name d;;

let new_alias env alias = undefined env alias.alias_head (Abbreviation (Product [])) true;;

(* ---- Aliases ---- *)

let expand env alias d =
  let t = rml_infer_type.over_parameters env alias.alias_head d.parameters alias.expansion in
  d.definition <- Abbreviation t;;

let alias_name alias = alias.alias_head.type_name.text;;

let cyclic env members =
  let name = (hd members).alias_head.type_name in
  let d = error name.name_at ("the alias " ^ quote name.text ^ " is cyclic") in
  (match tl members with
     [] -> d
   | others -> diagnostic.label ("through " ^ enumerate (map alias_name others)) d)
  |> diagnostic.help
       (if table.mem env.rml_env.standard.rml_env.type_names name.text then
          "the standard type is " ^ quote (rml_env.standard_name env ^ "." ^ name.text)
        else
          "a recursive type needs a constructor: "
          ^ quote ("datatype " ^ name.text ^ " = C of ..."))
  |> fail;;

let expand_by_dependency env aliases =
  let expand_group {rml_order.members = members; rml_order.is_cyclic = is_cyclic} =
    if is_cyclic then cyclic env members;
    do_list (fun alias -> expand env alias (own env alias.alias_head)) members in
  do_list expand_group
    (rml_order.groups alias_name (fun alias -> rml_mentions.of_type alias.expansion) aliases);;

let expand_then_add env alias =
  let d = new_alias env alias in
  expand env alias d;
  add_alias env alias.alias_head d;;

(* ---- Constructors ---- *)

let add_constructors env data =
  let head = data.data_head in
  let d = own env head and limit = infer_declaration.most_constructors in
  if list_length data.constructors > limit then
    error head.type_name.name_at ("this type is over the limit of " ^ count limit "constructor")
    |> fail;
  let field = rml_infer_type.over_parameters env head d.parameters in
  let case (name, fields) = (name.text, lists.map_in_order field fields) in
  let cases =
    lists.map_in_order case data.constructors
    |> rml_standard.variant (Named (d.path, d.parameters)) in
  let meaning = rml_env.constructor_of d in
  d.definition <- Data cases;
  do_list2 (fun (name, _) c -> rml_env.add_value env name (meaning c)) data.constructors cases;;

(* ---- All of it ---- *)

let datatypes_in = function Datatypes (types, _) -> types | _ -> [];;

let aliases_in = function
    Aliases aliases -> aliases
  | Datatypes (_, aliases) -> aliases
  | _ -> [];;

let declare env declarations =
  let any_order = env.rml_env.dialect = Rml2 in
  let alias a =
    if any_order then add_alias env a.alias_head (new_alias env a) else expand_then_add env a in
  let add_names = function
      Abstract (head, is_eqtype) -> add_abstract env head is_eqtype
    | other -> do_list (add_datatype env) (datatypes_in other); do_list alias (aliases_in other) in
  do_list add_names declarations;
  if any_order then expand_by_dependency env (flat_map aliases_in declarations);
  do_list (add_constructors env) (flat_map datatypes_in declarations);
  if any_order then rml_equality.settle env;;
