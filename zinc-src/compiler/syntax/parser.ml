(* Phrases and directives. Between two phrases the cursor rests on the [;;]: nothing beyond it has
   been read, so a directive can change how the next word is lexed, and a toplevel can answer. *)

#open "ast";;
#open "token";;
#open "cursor";;
#open "parse_common";;

type t = {position : cursor.t; is_interface : bool};;

let with_vocabulary known warn file =
  {position = cursor.new known warn file; is_interface = false};;

let of_implementation warn file = with_vocabulary (vocabulary.new ()) warn file
and of_interface warn file =
  {position = cursor.new (vocabulary.new ()) warn file; is_interface = true};;

let cursor_of reader = reader.position;;

let end_of_phrase p =
  if p.current != SEMI_SEMI && p.current != EOF then
    syntax_error.expected p (syntax_error.Sign SEMI_SEMI);;

(* Whether the lexer would read the string as one word, and no keyword. *)
let is_identifier p argument =
  let found = lookahead p (argument.name_at.location.start + 1) () in
  is_word found && spelling found = argument.base && not vocabulary.is_reserved argument.base;;

let change_word p change argument =
  if is_identifier p argument then change p.known argument.base
  else syntax_error.warn p argument.name_at (syntax_error.Not_an_identifier argument.base);
  None;;

(* [None] if the parser has done all that the directive asks. *)
let directive p =
  let first = p.current_start in
  advance p;
  let word = identifier p "the name of a directive" in
  let heading = since p first in
  let text =
    match p.current with
      STRING text -> text
    | _ -> syntax_error.expected p (syntax_error.Other "a string") in
  let argument = implied (lexeme.standard_name p.input text) (here p) in
  advance p;
  end_of_phrase p;
  match word.base with
    "open" -> Some (Open argument)
  | "close" -> Some (Close argument)
  | "directory" -> Some (Directory text)
  | "infix" -> change_word p vocabulary.make_infix argument
  | "uninfix" -> change_word p vocabulary.make_ordinary argument
  | other -> syntax_error.warn p heading (syntax_error.Unknown_directive other); None;;

let declaration_or_code p is_interface =
  match p.current with
    TYPE -> parse_declaration.types p
  | EXCEPTION -> parse_declaration.exceptions p
  | VALUE -> parse_declaration.values p
  | IDENT "extensible" when parse_declaration.at_extensible_types p ->
      parse_declaration.extensible_types p
  | IDENT "extend" when parse_declaration.at_extension p -> parse_declaration.extension p
  | LET when is_interface -> syntax_error.fail (here p) syntax_error.Only_in_implementation
  | _ when is_interface -> syntax_error.expected p (syntax_error.Other "a declaration")
  | LET -> parse_expr.let_phrase p
  | _ -> Evaluate (parse_expr.expression p);;

let rec read_phrase reader =
  let p = reader.position in
  p.phrase_start <- p.current_stop;
  if p.current != EOF then advance p;
  let first = p.current_start in
  let finish form = end_of_phrase p; Some {phrase_form = form; phrase_at = since p first} in
  p.binding_start <- first;
  match p.current with
    EOF -> None
  | SHARP -> (match directive p with Some form -> finish form | None -> read_phrase reader)
  | _ -> finish (declaration_or_code p reader.is_interface);;

let next_phrase reader =
  try read_phrase reader
  with diagnostic.Error d -> diagnostic.fail (syntax_error.runaway_string_hint reader.position d);;
