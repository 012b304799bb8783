(* A constructor is in scope in the text that follows its declaration. *)

#open "location";;
#open "ast";;
#open "term";;
#open "machine_error";;

type t =
  {declared : (string, label * location.t) hashtbl.t;
   (* The declared types, the latest first, and whether every value of each is a pointer. *)
   mutable boxed : (string * bool) list;
   mutable exceptions : int;
   mutable uses : (feature * location.t) list};;

let argument_types c =
  match c.arguments with
    No_argument -> []
  | Components components -> map (fun a -> a.argument_type) components
  | Labelled _ -> refuse c.constructor_name.name_at (Unsupported "records");;

let declare known family rank naked c =
  let {base = spelling; name_at = place} = c.constructor_name in
  let width = list_length (argument_types c) in
  hashtbl.add known.declared spelling
    ({spelling = spelling; family = family; rank = rank; width = width; naked = naked}, place);;

let holds_pointer known c =
  match argument_types c with
    [] -> false
  | [{type_form = Type_apply (name, _)}] -> lists.assoc_opt name.base known.boxed = Some true
  | [{type_form = Type_variable _}] -> false
  | _ -> true;;

(* Cardelli's rule (section 6). Constants are small numbers, so the only constructor that has an
   argument needs no tag if that argument is always a pointer, or if there are no constants. *)
let declare_variant known name constructors =
  let carriers = find_all (fun c -> argument_types c <> []) constructors in
  let no_constants = list_length carriers = list_length constructors in
  let (naked, boxed) =
    match carriers with
      [only] -> let pointer = holds_pointer known only in
                (pointer || no_constants, pointer && no_constants)
    | _ -> (false, no_constants) in
  let family = {family_name = name} in
  lists.do_indexed (fun rank -> declare known family rank naked) constructors;
  boxed;;

let declare_type known {type_name = name; type_body = body} =
  let boxed =
    match body with
      Variant constructors -> declare_variant known name.base constructors
    | Extensible _ -> refuse name.name_at (Unsupported "extensible types")
    | Abstract | Abbreviation _ | Fields _ -> false in
  known.boxed <- (name.base, boxed) :: known.boxed;;

let declare_exception known c =
  declare known term_labels.exn known.exceptions false c;
  known.exceptions <- known.exceptions + 1;;

let declared_by phrases =
  let known =
    {declared = hashtbl.new 17; boxed = ["string", true];
     exceptions = list_length term_labels.predefined; uses = []} in
  let take phrase =
    match phrase.phrase_form with
      Types declarations -> do_list (declare_type known) declarations
    | Exceptions constructors -> do_list (declare_exception known) constructors
    | _ -> () in
  do_list take phrases;
  known;;

let need known feature place =
  match lists.assoc_opt feature known.uses with
    Some first when first.start <= place.start -> ()
  | _ -> known.uses <- (feature, place) :: find_all (fun (f, _) -> f <> feature) known.uses;;

let needs known = sort.sort (fun (_, p) (_, q) -> p.start <= q.start) known.uses;;

let find_label known {base = spelling; name_at = use} =
  let precedes (_, place) = place.source == use.source && place.start < use.start in
  match lists.find_opt precedes (hashtbl.find_all known.declared spelling) with
    Some (label, _) -> Some label
  | None -> lists.find_opt (fun label -> label.spelling = spelling) term_labels.predefined;;

let of_name known name =
  match name.base with
    "[]" -> Constant Empty_list
  | "true" -> Constant (Boolean true)
  | "false" -> Constant (Boolean false)
  | "()" -> need known Tuples name.name_at; Constant (Atom (Product 0))
  | "ref" -> refuse name.name_at (Unsupported "references")
  | _ when name.qualifier <> None -> refuse name.name_at (Unsupported "modules")
  | _ ->
      match find_label known name with
        None -> Variable
      | Some label ->
          need known Constructors name.name_at;
          if label.width = 0 then Constant (Atom (Tagged label)) else Constructor label;;

let of_literal known place = function
    Int n -> Integer n
  | String s -> need known Strings place; Text s
  | Float _ -> refuse place (Unsupported "floats")
  | Char _ -> refuse place (Unsupported "characters");;

let is_cons name = name.base = "::";;

let spellings known =
  let all = ref (map (fun label -> label.spelling) term_labels.predefined) in
  hashtbl.do_table (fun spelling _ -> all := spelling :: !all) known.declared;
  !all;;
