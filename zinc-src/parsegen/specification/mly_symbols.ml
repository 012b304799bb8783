(* One pass over the file notes what is said of each name. Only then can a name be classed, since a
   nonterminal may be used before its rules. *)

#open "location";;
#open "grammar";;
#open "mly";;
#open "mly_error";;

type kind =
  | Unknown
  | Predefined  (* [error], or a literal *)
  | Declared of location.t  (* by [%token] or a precedence line *)
  | Defined of location.t;;  (* by rules *)

type facts = {
  first : name;
  mutable kind : kind;
  mutable has_constructor : bool;
  mutable numbered_zero : bool;
  mutable given_type : host_type option;
  mutable given_level : level option;
  mutable entry_at : location.t option;
  mutable symbol : symbol
};;

type names = {known : (string, facts) table.t; warn : location.t -> concern -> unit};;

type t = {
  names : names;
  all_terminals : terminal vect;
  all_nonterminals : nonterminal vect;
  all_entries : int list
};;

let terminals symbols = symbols.all_terminals
and nonterminals symbols = symbols.all_nonterminals
and entries symbols = symbols.all_entries;;

let resolve symbols name = (table.find symbols.names.known name.spelling).symbol;;

let mention names name =
  table.find_or_add names.known name.spelling (fun () ->
    let is_literal = mly_scanner.is_literal name.spelling in
    if is_literal then names.warn name.written_at (Literal_terminal name.spelling);
    {first = name; kind = (if is_literal || name.spelling = "error" then Predefined else Unknown);
     has_constructor = false; numbered_zero = false; given_type = None; given_level = None;
     entry_at = None; symbol = Terminal 0});;

(* Declarations *)

let give_type names given name =
  let facts = mention names name in
  (match facts.given_type with
   | Some earlier when earlier.type_text <> given.type_text ->
       names.warn name.written_at (Type_changed (name.spelling, earlier.type_place))
   | _ -> ());
  if name.spelling = "error" then names.warn name.written_at Error_declared
  else facts.given_type <- Some given;;

let give_level names level name =
  let facts = mention names name in
  (match facts.given_level with
   | Some earlier when earlier.rank != level.rank ->
       names.warn name.written_at (Level_changed (name.spelling, earlier.level_place))
   | _ -> ());
  facts.given_level <- Some level;
  if facts.kind == Unknown then facts.kind <- Declared name.written_at;;

let give_constructor names name =
  let facts = mention names name in
  if facts.kind != Predefined && not facts.has_constructor then begin
    facts.has_constructor <- true;
    facts.kind <- Declared name.written_at
  end;;

let declare_terminal names declare carried (name, is_zero) =
  declare name;
  if is_zero then (mention names name).numbered_zero <- true;
  match carried with Some given -> give_type names given name | None -> ();;

(* It takes the rank of the latest precedence line, and gives it. *)
let declare names rank = function
  | Header _ -> rank
  | Terminals (Constructor, _, carried, listed) ->
      do_list (declare_terminal names (give_constructor names) carried) listed; rank
  | Terminals (Operator associativity, keyword, carried, listed) ->
      let line =
        if listed == [] then keyword else span keyword (fst (lists.last listed)).written_at in
      let level = {rank = rank + 1; associativity = associativity; level_place = line} in
      do_list (declare_terminal names (give_level names level) carried) listed;
      rank + 1
  | Types (given, listed) -> do_list (give_type names given) listed; rank
  | Entries listed ->
      do_list (fun name -> (mention names name).entry_at <- Some name.written_at) listed; rank;;

let define names group =
  let name = group.defined and note name = let _ = mention names name in () in
  let facts = mention names name in
  (match facts.kind with
   | Unknown -> facts.kind <- Defined name.written_at
   | Defined _ -> ()
   | Declared at -> fail name.written_at (Terminal_defined (name.spelling, Some at))
   | Predefined -> fail name.written_at (Terminal_defined (name.spelling, None)));
  group.alternatives |> do_list (fun rule ->
    do_list (function Symbol name -> note name | Between _ -> ()) rule.items;
    do_list note rule.precs);;

(* Checks *)

let is_nonterminal facts = match facts.kind with Defined _ -> true | _ -> false;;

let spellings test all = map (fun facts -> facts.first.spelling) (find_all test all);;

let check_entry host all facts =
  let name = facts.first.spelling in
  match facts.entry_at, facts.kind, facts.given_type with
  | None, _, _ -> ()
  | Some at, Unknown, _ -> fail at (Undefined_entry (name, spellings is_nonterminal all))
  | Some at, Predefined, _ -> fail at (Terminal_as_entry (name, None))
  | Some at, Declared place, _ -> fail at (Terminal_as_entry (name, Some place))
  | Some at, Defined _, None -> fail at (Untyped_entry name)
  | Some _, Defined _, Some given ->
      if host == Ocaml && mly_code.has_type_variable given then
        fail given.type_place (Polymorphic_entry name);;

(* A suggestion costs a look at every name, so only the first few undefined names get one. *)
let most_suggestions = 10;;

let check_defined names host all =
  match find_all (fun facts -> facts.kind == Unknown) all with
  | [] -> ()
  | undefined ->
      let meant = spellings (fun facts -> facts.kind != Unknown) all in
      undefined |> lists.do_indexed (fun index {first = name} ->
        if host == Ocaml then fail name.written_at (Undefined (name.spelling, meant));
        names.warn name.written_at
          (Never_defined (name.spelling, (if index < most_suggestions then meant else []))));;

let is_zinc_keyword = function
  | "and" | "as" | "begin" | "do" | "done" | "downto" | "else" | "end" | "exception" | "for" | "fun"
  | "function" | "if" | "in" | "let" | "match" | "mutable" | "not" | "of" | "or" | "prefix" | "rec"
  | "then" | "to" | "try" | "type" | "value" | "when" | "where" | "while" | "with" -> true
  | _ -> false;;

let check_constructor names host facts =
  let name = facts.first.spelling in
  let complain rule = names.warn facts.first.written_at (Bad_constructor (name, rule)) in
  if not facts.has_constructor then ()
  else if host_code.skip_while (fun c -> c != '.' && c != '$') name 0 < string_length name then
    complain "a constructor has no `.` or `$` in it"
  else if host == Zinc && is_zinc_keyword name then complain "it is a keyword of ZINC"
  else if host == Ocaml && not (name.[0] >= 'A' && name.[0] <= 'Z') then
    complain "in OCaml a constructor begins with a capital letter";;

(* Numbering *)

let place_of facts =
  match facts.kind with Declared at -> at | Defined at -> at | _ -> facts.first.written_at;;

let terminal index facts =
  let name = facts.first.spelling in
  facts.symbol <- Terminal index;
  {terminal_name = name; terminal_place = place_of facts; is_token = facts.has_constructor;
   ends_input = facts.has_constructor && (name = "EOF" || facts.numbered_zero);
   carries = facts.given_type; terminal_level = facts.given_level};;

let nonterminal index facts =
  facts.symbol <- Nonterminal index;
  {nonterminal_name = facts.first.spelling; nonterminal_place = place_of facts;
   declared_type = facts.given_type; inside = None};;

let entry = function {entry_at = Some _; symbol = Nonterminal index} -> Some index | _ -> None;;

let collect warn host file =
  let names = {known = table.new 256; warn = (fun at concern -> warn (warning at concern))} in
  let _ = it_list (declare names) 0 file.declarations in
  do_list (define names) file.groups;
  let error = mention names {spelling = "error"; written_at = file.mark} in
  let all = map snd (table.to_list names.known) in
  do_list (check_entry host all) all;
  if for_all (fun facts -> facts.entry_at == None) all then
    fail file.mark (No_entry (hd file.groups).defined.spelling);
  check_defined names host all;
  do_list (check_constructor names host) all;
  let (defined, others) = partition is_nonterminal all in
  let terminals = lists.map_indexed terminal (error :: exceptq error others) in
  let nonterminals = lists.map_indexed nonterminal defined in
  {names = names; all_terminals = vect_of_list terminals;
   all_nonterminals = vect_of_list nonterminals; all_entries = lists.filter_map entry defined};;
