(* A file and its declarations. The parser descends recursively, with one token of lookahead. *)

#open "rml_ast";;
#open "rml_token";;
#open "rml_cursor";;
#open "rml_syntax_hint";;
#open "rml_parse_common";;

let import p =
  match p.current with
    LITERAL (String file_name) -> let place = here p in advance p; With (file_name, place)
  | _ -> expected p File_name;;

let type_specification p =
  let head = rml_parse_type.head p in
  if p.current == EQUAL then Aliases (rml_parse_type.aliases p head)
  else if p.dialect == Rml2 then Abstract (head, false)
  else
    diagnostic.fail
      (diagnostic.error head.type_name.name_at "this type has no definition"
       |> diagnostic.help "an abstract `type` is RML 2's; with `--rml1`, write `abstype`");;

let value_specification p is_relation =
  let declared = name p "a name" in
  expect p COLON;
  Specification (declared, rml_parse_type.ty p, is_relation);;

let value_definition p =
  let defined = name p "a name" in
  expect p EQUAL;
  Val (defined, rml_parse_term.expression p);;

let specification p =
  match p.current with
    WITH -> advance p; import p
  | DATATYPE -> advance p; rml_parse_type.datatypes p
  | TYPE -> advance p; type_specification p
  | EQTYPE -> advance p; Abstract (rml_parse_type.head p, true)
  | ABSTYPE -> advance p; Abstract (rml_parse_type.head p, false)
  | VAL -> advance p; value_specification p false
  | RELATION -> advance p; value_specification p true
  | _ -> expected p Interface_item;;

let definition p =
  match p.current with
    WITH -> advance p; import p
  | DATATYPE -> advance p; rml_parse_type.datatypes p
  | TYPE -> advance p; Aliases (rml_parse_type.aliases p (rml_parse_type.head p))
  | VAL -> advance p; value_definition p
  | RELATION -> advance p; Relations (separated p rml_parse_relation.relation AND)
  | _ -> expected p Body_item;;

(* A string that lacks its closing quote shows as an error some way further on. *)
let declarations p declaration closer =
  let rec more earlier =
    if p.current == closer then rev earlier
    else
      let found = declaration p in
      let _ = rml_lexer.take_long_string p.scanner in
      more (found :: earlier) in
  try more []
  with diagnostic.Error d ->
    match rml_lexer.take_long_string p.scanner, diagnostic.main_place d with
      Some quote, Some place when quote.location.start < place.location.start ->
        diagnostic.fail
          (d |> diagnostic.also quote "this string runs over several lines: is its end missing?")
    | _ -> diagnostic.fail d;;

(* The cursor is left on the [end]. *)
let read_interface p =
  advance p;
  expect p MODULE;
  let declared = name p "the name of the module" in
  expect p COLON;
  {module_name = declared; specified = declarations p specification END};;

let interface dialect warn source = read_interface (rml_cursor.new dialect warn source);;

let file dialect warn source =
  let p = rml_cursor.new dialect warn source in
  let heading = read_interface p in
  advance p;
  {interface = heading; body = declarations p definition EOF};;
