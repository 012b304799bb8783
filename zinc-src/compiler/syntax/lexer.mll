(* The lexer. It matches against a copy of the text in which all blanks are ASCII, and takes the
   values of literals from the true text, at the same offsets. *)

{
#open "location";;
#open "token";;
#open "lexical_error";;

type t =
  {file : source.t;
   text : string;
   plain : string;                      (* the copy *)
   known : vocabulary.t;
   warn : diagnostic.t -> unit;
   mutable doubted : int;               (* the start of the latest literal that drew a warning *)
   mutable input : lexing.lexbuf;
   mutable origin : int};;              (* where [input] begins in the text *)

let start state = state.origin + lexing.get_lexeme_start state.input
and stop state = state.origin + lexing.get_lexeme_end state.input;;

let place state first last = {source = state.file; start = first; stop = last};;

let here state = place state (start state) (stop state);;

(* One warning is enough for a literal: a regular expression may hold many backslashes. *)
let doubt state first last problem =
  if state.doubted <> start state then begin
    state.doubted <- start state;
    state.warn (doubtful (place state first last) problem)
  end;;

let operator own lexbuf = INFIX_OP (own, lexing.get_lexeme lexbuf);;

let begins_line state =
  let rec blank_before offset =
    offset = 0
    || (match state.plain.[offset - 1] with
          '\n' -> true
        | ' ' | '\t' -> blank_before (offset - 1)
        | _ -> false) in
  blank_before (start state);;

(* The text is a sharp sign, blanks and digits. *)
let directive_number text =
  let rec digits offset =
    if text.[offset] >= '0' then strings.from text offset
    else digits (offset + 1) in
  int_of_string (digits 0);;

(* What a double quote between single quotes is, inside a comment. *)
type quoted_quote = Undecided | Opens_string | Is_character;;

type comment_end = Closed | Unclosed | Open_string of int | Ambiguous;;
}

let blank = [' ' '\t' '\n' '\r' '\012']
let space = [' ' '\t']
let digit = ['0'-'9']
let letter = ['A'-'Z' 'a'-'z']
let any_letter = ['A'-'Z' 'a'-'z' '\128'-'\255']
let symbol = ['!' '$' '%' '&' '*' '+' '-' '.' '/' ':' '<' '=' '>' '?' '@' '^' '|' '~']

let integer =
    digit+
  | '0' ['x' 'X'] ['0'-'9' 'A'-'F' 'a'-'f']+
  | '0' ['o' 'O'] ['0'-'7']+
  | '0' ['b' 'B'] ['0' '1']+
let exponent = ['e' 'E'] ['+' '-']? digit+
let float = digit+ ('.' digit* exponent? | exponent)

let escape = '\\' (['\\' '`' 'n' 't' 'b' 'r'] | digit digit digit)
let backquoted = '`' ([^ '\\' '`'] | escape) '`'
let string_rest = ([^ '\\' '"'] | '\\' _)* '"'

rule scan state = parse
    blank+ { scan state lexbuf }
  | letter ('_'? (letter | digit | '\''))*
      { vocabulary.token_of_word state.known (lexing.get_lexeme lexbuf) }
  | any_letter ('_'? (any_letter | digit | '\''))*
      { vocabulary.token_of_word state.known (lexeme.name state.file (start state) (stop state)) }
  | integer { INT (int_of_string (lexing.get_lexeme lexbuf)) }
  | float { FLOAT (lexing.get_lexeme lexbuf) }
  | backquoted { CHAR (lexeme.character (doubt state) state.text (start state + 1)) }
  | '`' { fail (here state) Bad_character_literal }
  | '"' string_rest { STRING (lexeme.string (doubt state) state.text (start state + 1)) }
  | '"' { fail (here state) Unclosed_string }
  | "(*" { COMMENT }
  | '#' space* digit+
      { let directive = here state in
        if not begins_line state then fail directive Directive_within_line;
        let number = directive_number (lexing.get_lexeme lexbuf) in
        let named = directive_file state directive lexbuf in
        source.set_line state.file (stop state) number named;
        scan state lexbuf }

  | "(" { LPAREN }      | ")" { RPAREN }
  | "[" { LBRACKET }    | "]" { RBRACKET }
  | "{" { LBRACE }      | "}" { RBRACE }
  | "{|" { LROW }       | "|}" { RROW }
  | "[|" { LVECTOR }    | "|]" { RVECTOR }
  | "[<" { LSTREAM }    | ">]" { RSTREAM }
  | "." { DOT }         | ".." { DOT_DOT }      | ".(" { DOT_LPAREN }   | ".[" { DOT_LBRACKET }
  | ":" { COLON }       | "::" { COLON_COLON }  | ";" { SEMI }          | ";;" { SEMI_SEMI }
  | "_" { UNDERSCORE }  | "__" { UNDERSCORES }  | "=" { EQUAL }         | "==" { EQUAL_EQUAL }
  | "-" { MINUS }       | "-." { MINUS_DOT }    | "->" { ARROW }        | "<-" { LEFT_ARROW }
  | "#" { SHARP }       | "'" { QUOTE }         | "*" { STAR }          | "," { COMMA }
  | "|" { BAR }

  (* Where two clauses match the same run of symbols, the earlier one wins. *)
  | ":=" { operator assignment_level lexbuf }
  | "||" { operator disjunction_level lexbuf }
  | "&" | "&&" { operator conjunction_level lexbuf }
  | "!=" | ['=' '<' '>' '$' '~' '&' '|'] symbol* { operator comparison_level lexbuf }
  | ['@' '^'] symbol* { operator append_level lexbuf }
  | ['+' '-'] symbol* { operator sum_level lexbuf }
  | "**" symbol* { operator power_level lexbuf }
  | ['*' '/' '%'] symbol* { operator product_level lexbuf }
  | ['!' '?'] symbol* { PREFIX_OP (lexing.get_lexeme lexbuf) }

  | eof { EOF }
  | _ { fail (here state) (Stray_character (int_of_char state.text.[start state])) }

and directive_file state directive = parse
    space* '"' ([^ '\\' '"' '\n'] | '\\' [^ '\n'])* '"' [^ '\n']* ('\n' | eof)
      { let quote = index_char_from state.text (start state) '"' in
        Some (lexeme.string (fun _ _ _ -> ()) state.text (quote + 1)) }
  | space* ('\n' | eof) { None }
  | _ { fail directive Bad_line_directive }

and character_rest state = parse
    ([^ '\\'] | escape | '\\' ['\'' '"']) '\''
      { Some (lexeme.character (doubt state) state.text (start state)) }
  | _ | eof { None }

and comment state reading depth = parse
    "(*" { comment state reading (depth + 1) lexbuf }
  | "*)" { if depth = 1 then Closed else comment state reading (depth - 1) lexbuf }
  | '\'' '\\'? '"' '\''
      { match reading with
          Undecided -> Ambiguous
        | Is_character -> comment state reading depth lexbuf
        | Opens_string -> comment_string state reading depth (stop state - 2) lexbuf }
  | '"' { comment_string state reading depth (start state) lexbuf }
  | backquoted | [^ '(' '*' '"' '`' '\'']+ | _ { comment state reading depth lexbuf }
  | eof { Unclosed }

and comment_string state reading depth opened = parse
    string_rest { comment state reading depth lexbuf }
  | _ | eof { Open_string opened }

{
let input_from plain offset =
  let position = ref (min offset (string_length plain)) in
  let fill target room =
    let size = min room (string_length plain - !position) in
    blit_string plain !position target 0 size;
    position := !position + size;
    size in
  lexing.create_lexer fill;;

let new warn known file =
  let plain = lexeme.with_plain_blanks file in
  {file = file; text = source.text file; plain = plain; known = known; warn = warn;
   doubted = -1; input = lexing.create_lexer_string plain; origin = 0};;

let fork state offset =
  {file = state.file; text = state.text; plain = state.plain; known = state.known;
   warn = (fun _ -> ()); doubted = -1; input = input_from state.plain offset; origin = offset};;

(* To Caml Light, a double quote between single quotes opens a string even in a comment. That
   reading wins if the comment then ends at all; otherwise the three are a character. *)
let skip_ambiguous_comment state opening =
  let attempt reading =
    let trial = fork state opening.stop in
    let ending = comment trial reading 1 trial.input in
    ending, stop trial in
  let (ending, offset) =
    match attempt Opens_string, attempt Is_character with
      (Closed, real), (Closed, apparent) ->
        if real <> apparent then
          state.warn (misleading_comment opening (place state (real - 2) real));
        Closed, real
    | (Closed, real), _ -> Closed, real
    | _, other -> other in
  state.input <- input_from state.plain offset;
  state.origin <- offset;
  ending;;

let rec check_comment state opening = function
    Closed -> ()
  | Ambiguous -> check_comment state opening (skip_ambiguous_comment state opening)
  | Unclosed -> fail opening Unclosed_comment
  | Open_string at -> fail opening (Unclosed_string_in_comment (place state at (at + 1)));;

let rec next state =
  match scan state state.input with
    COMMENT ->
      let opening = here state in
      check_comment state opening (comment state Undecided 1 state.input);
      next state
  | found -> found;;

let finish_character state =
  let quote = stop state - 1 in
  match character_rest state state.input with
    Some c -> c
  | None -> fail (place state quote (quote + 1)) Bad_character_literal;;
}
