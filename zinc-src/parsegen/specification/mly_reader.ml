(* From a file to a grammar: parse it, class its names, and then resolve and check each rule. *)

#open "location";;
#open "host_code";;
#open "grammar";;
#open "mly";;
#open "mly_error";;

(* The lists are the latest first. *)
type reading = {
  host : host;
  warn : diagnostic.t -> unit;
  symbols : mly_symbols.t;
  mutable made : grammar.rule list;
  mutable unnamed : nonterminal list;  (* one for each action between symbols *)
  mutable unnamed_count : int
};;

let terminal r index = (mly_symbols.terminals r.symbols).(index);;

let check_references r visible places seen action =
  action.dollars |> do_list (fun dollar ->
    let refuse problem =
      let braces = action.code.braces in
      let start = braces.start + 1 + dollar.offset in
      fail {source = braces.source; start = start; stop = start + dollar.width}
        (problem (sub_string action.code.body dollar.offset dollar.width)) in
    if dollar.position < 1 || dollar.position > seen then
      refuse (fun written -> No_such_symbol (written, seen));
    match visible.(dollar.position - 1) with
    | Terminal index when (terminal r index).carries == None ->
        refuse (fun written -> No_value (written, terminal r index, places.(dollar.position - 1)))
    | _ -> ());;

(* Precedence *)

let rec last_prec r = function
  | [] -> None
  | [name] -> Some name
  | earlier :: (later :: _ as rest) ->
      r.warn (warning later.written_at (Second_prec earlier.written_at));
      last_prec r rest;;

let rec level_of_last_terminal r right at =
  if at < 0 then None
  else
    match right.(at) with
    | Terminal index -> (terminal r index).terminal_level
    | Nonterminal _ -> level_of_last_terminal r right (at - 1);;

(* A rule's [prec] and its level. *)
let precedence r right precs =
  match last_prec r precs with
  | None -> (None, level_of_last_terminal r right (vect_length right - 1))
  | Some name ->
      match mly_symbols.resolve r.symbols name with
      | Terminal index -> (Some (index, name.written_at), (terminal r index).terminal_level)
      | Nonterminal _ ->
          r.warn (warning name.written_at (Prec_of_nonterminal name.spelling));
          (None, None);;

(* Rules *)

(* An action between symbols becomes a nonterminal with one empty rule. This gives its number. *)
let add_between r group visible places seen action =
  let at = action.code.braces in
  if r.host == Ocaml then fail at Action_between_symbols;
  check_references r visible places seen action;
  let index = vect_length (mly_symbols.nonterminals r.symbols) + r.unnamed_count in
  r.unnamed_count <- r.unnamed_count + 1;
  r.unnamed <-
    {nonterminal_name = "$$" ^ string_of_int r.unnamed_count; nonterminal_place = at;
     declared_type = None; inside = Some group} :: r.unnamed;
  r.made <-
    {left = index; right = [||]; right_places = [||]; rule_place = at; rule_level = None;
     prec = None; action = action.code; references = action.dollars; visible = visible;
     seen = seen} :: r.made;
  index;;

let place_of = function Symbol name -> name.written_at | Between action -> action.code.braces;;

let add_rule r group rule =
  let items = vect_of_list rule.items in
  let places = map_vect place_of items and count = vect_length items in
  let right = make_vect count (Terminal 0) in
  for at = 0 to count - 1 do
    right.(at) <-
      match items.(at) with
      | Symbol name -> mly_symbols.resolve r.symbols name
      | Between action -> Nonterminal (add_between r group right places at action)
  done;
  check_references r right places count rule.final;
  let (prec, level) = precedence r right rule.precs and code = rule.final.code in
  r.made <-
    {left = group; right = right; right_places = places;
     rule_place = (if count == 0 then code.braces else span places.(0) places.(count - 1));
     rule_level = level; prec = prec; action = code; references = rule.final.dollars;
     visible = right; seen = count} :: r.made;;

let add_group r group =
  match mly_symbols.resolve r.symbols group.defined with
  | Nonterminal index -> do_list (add_rule r index) group.alternatives
  | Terminal _ -> invalid_arg "mly_reader.add_group";;

let read warn host file =
  let parts = mly_parser.file host file in
  let symbols = mly_symbols.collect warn host parts in
  let r =
    {host = host; warn = warn; symbols = symbols; made = []; unnamed = []; unnamed_count = 0} in
  do_list (add_group r) parts.groups;
  {file = file;
   header = lists.filter_map (function Header block -> Some block | _ -> None) parts.declarations;
   trailer = parts.ending; terminals = mly_symbols.terminals symbols;
   nonterminals = concat_vect (mly_symbols.nonterminals symbols) (vect_of_list (rev r.unnamed));
   rules = vect_of_list (rev r.made); entries = mly_symbols.entries symbols};;
