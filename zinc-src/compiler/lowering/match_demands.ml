(* From patterns to demands. *)

#open "types";;
#open "typed";;

(* Keys are told apart by value: [1.0] and [1e0] are one. *)
type identity = Same_text of string | Same_float of float | Same_symbol of types.path;;

type analysis =
  {context : lower_context.t;
   has_guards : bool;
   parts : (int * int * int, position) hashtbl.t;
   codes : (identity, int) hashtbl.t;
   mutable found_keys : key list;
   mutable found_saved : position list;
   mutable found_bindings : (lambda.variable * place) list;
   mutable key_total : int;
   mutable position_total : int;
   mutable test_total : int};;

let mix seed n = let h = (seed + n + 1) * 0x2545F4914F6CDD1D in h lxor (h lsr 29);;

let rec hash = function
    [] -> 0
  | Test t :: rest -> mix (mix 0 t.serial) 0 + hash rest
  | Choice (h, _) :: rest -> h + hash rest;;

let any_of = function
    [only] -> only
  | alternatives ->
      let add h demands = mix h (hash demands) in
      if memq [] alternatives then [] else [Choice (it_list add 0 alternatives, alternatives)];;

let offset part =
  match part.container with
    In_case {representation = Symbolic _} -> part.index + 1
  | _ -> part.index;;

let new_position a origin =
  a.position_total <- a.position_total + 1;
  {number = a.position_total - 1; origin = origin};;

(* [code] keeps apart the fields of different constructors. *)
let part_of a parent container code index is_mutable =
  let address = (parent.number, code, index) in
  try hashtbl.find a.parts address with Not_found ->
    let access = if is_mutable then Changing else Fixed in
    let made =
      new_position a
        (Part {parent = parent; container = container; index = index; access = access}) in
    hashtbl.add a.parts address made;
    made;;

let saved_copy a original part =
  let address = (original.number, -1, 0) in
  try hashtbl.find a.parts address with Not_found ->
    let copy =
      new_position a
        (Part {parent = part.parent; container = part.container; index = part.index;
               access = Saved}) in
    hashtbl.add a.parts address copy;
    a.found_saved <- copy :: a.found_saved;
    copy;;

let code_of a identity key =
  try hashtbl.find a.codes identity with Not_found ->
    hashtbl.add a.codes identity a.key_total;
    a.found_keys <- key :: a.found_keys;
    a.key_total <- a.key_total + 1;
    a.key_total - 1;;

let test a tested domain least most within =
  a.test_total <- a.test_total + 1;
  Test {serial = a.test_total; tested = tested; domain = domain; least = least; most = most;
        within = within};;

let literal_test a tested literal =
  let (domain, code) =
    match literal with
      ast.Int n -> (Integers, n)
    | ast.Char c -> (Characters, int_of_char c)
    | ast.String text -> (Keys, code_of a (Same_text text) (Text_key text))
    | ast.Float text -> (Keys, code_of a (Same_float (float_of_string text)) (Float_key text)) in
  test a tested domain code code [];;

let bind a x place =
  a.found_bindings <- (lower_context.binder a.context x, place) :: a.found_bindings;
  match place with
    Whole {origin = Part part} when x.assigned ->
      let holder = lower_context.fresh a.context "home" in
      lower_context.set_home a.context x (holder, offset part);
      a.found_bindings <- (holder, Whole part.parent) :: a.found_bindings
  | _ -> ();;

let rec only_names p =
  match p.pattern_form with Any -> true | Bind (inner, _) -> only_names inner | _ -> false;;

let rec alternatives p rest =
  match p.pattern_form with
    Either (left, right) -> alternatives left (alternatives right rest)
  | _ -> p :: rest;;

(* Puts the demands of pattern [p] at [place] in front of [rest]. *)
let rec demands a place p rest =
  match place, p.pattern_form with
    _, Any -> rest
  | Whole ({origin = Part ({access = Changing} as part)} as original), _
    when a.has_guards && not (only_names p) ->
      let copy = saved_copy a original part in
      test a copy Saving 0 0 (demands a (Whole copy) p []) :: rest
  | _, Bind (inner, x) -> bind a x place; demands a place inner rest
  | _, Either _ -> any_of (map (fun q -> demands a place q []) (alternatives p [])) @ rest
  | Spread places, Components patterns -> list_it2 (demands a) places patterns rest
  | Spread _, _ -> invalid_arg "match_demands.demands"
  | Whole here, Components patterns ->
      let container = In_tuple (list_length patterns) in
      let place_of i _ = Whole (part_of a here container 0 i false) in
      list_it2 (demands a) (lists.map_indexed place_of patterns) patterns rest
  | Whole here, Fields fields ->
      let place_of l = Whole (part_of a here (In_record l.fellows) 0 l.position l.label_mutable) in
      list_it (fun (l, q) rest -> demands a (place_of l) q rest) fields rest
  | Whole here, Row_fields fields ->
      (* All the patterns at a position have one type, so they number its labels alike. *)
      let (labels, is_closed) = lower_context.labels a.context p.pattern_type in
      let container = In_row (vect_of_list labels, is_closed) in
      let numbered = rows.compare_fields (lists.map_indexed (fun i l -> (l, i)) labels) fields in
      let add (_, (i, q)) rest = demands a (Whole (part_of a here container 0 i false)) q rest in
      list_it add numbered.rows.shared rest
  | Whole here, Equal_to literal -> literal_test a here literal :: rest
  | Whole here, Within (low, high) ->
      test a here Characters (int_of_char low) (int_of_char high) [] :: rest
  | Whole here, Constructed (c, argument) ->
      match c.representation with
        Numbered _ when vect_length c.siblings = 1 -> argument_demands a here c 0 argument rest
      | Numbered n ->
          test a here (Variant c.siblings) n n (argument_demands a here c n argument []) :: rest
      | Symbolic path ->
          let n = code_of a (Same_symbol path) (Symbol_key c) in
          test a here Keys n n (argument_demands a here c n argument []) :: rest

and argument_demands a here c code argument rest =
  match argument with
    None | Some {pattern_form = Any} -> rest
  | Some p ->
      let place_of i component =
        Whole (part_of a here (In_case c) code i component.component_mutable) in
      match lists.map_indexed place_of c.components with
        [only] -> demands a only p rest
      | several -> demands a (Spread several) p rest;;

let analyse context subjects cases =
  let a =
    {context = context; has_guards = exists snd cases; parts = hashtbl.new 7;
     codes = hashtbl.new 1; found_keys = []; found_saved = []; found_bindings = [];
     key_total = 0; position_total = 0; test_total = 0} in
  let rec place_of = function
      Held v -> Whole (new_position a (Subject v))
    | Unbuilt items -> Spread (map place_of items) in
  let places = map place_of subjects in
  let bindings = make_vect (list_length cases) [] in
  let row_of i (patterns, guarded) =
    a.found_bindings <- [];
    let wanted = list_it2 (demands a) places patterns [] in
    bindings.(i) <- a.found_bindings;
    {case = i; guarded = guarded; digest = hash wanted; demands = wanted} in
  let rows = lists.map_indexed row_of cases in
  {places = places; rows = rows; bindings = bindings; keys = vect_of_list (rev a.found_keys);
   saved = a.found_saved; position_count = a.position_total; test_count = a.test_total};;
