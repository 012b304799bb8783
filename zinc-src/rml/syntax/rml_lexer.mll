(* The lexer of both dialects. Like that of ZINC, it matches against a copy of the text in which all
   blanks are ASCII, and takes the contents of strings from the true text, at the same offsets. *)

{
#open "location";;
#open "rml_ast";;
#open "rml_token";;
#open "rml_lexical_error";;

type t =
  {file : source.t;
   plain : string;                      (* the copy *)
   dialect : dialect;
   warn : diagnostic.t -> unit;
   input : lexing.lexbuf;
   origin : int;                        (* where [input] begins in the text *)
   mutable opened : int;                (* a string is many matches: the start of its first *)
   mutable long_string : location.t option};;

let match_start state = state.origin + lexing.get_lexeme_start state.input
and stop state = state.origin + lexing.get_lexeme_end state.input;;

let start state = if state.opened >= 0 then state.opened else match_start state;;

let since state first = {source = state.file; start = first; stop = stop state};;

let here state = since state (match_start state);;

let matched state = lexing.get_lexeme state.input;;

let word state text =
  if text.[0] == '_' && state.dialect == Rml2 then fail (here state) Underscore_name
  else of_word state.dialect text;;

let accented_word state = lexeme.name state.file (match_start state) (stop state);;

let type_variable state =
  let text = accented_word state in
  if text.[1] == '\'' && state.dialect == Rml1 then fail (here state) Equality_variable
  else TYPE_VARIABLE text;;

let number_text state =
  let text = matched state in
  for i = 0 to string_length text - 1 do if text.[i] == '~' then text.[i] <- '-' done;
  text;;

let integer state =
  let text = number_text state in
  let is_negative = text.[0] == '-' in
  let digits = if is_negative then strings.from text 1 else text in
  if string_length digits >= 18 && not lexeme.integer_fits digits is_negative then
    fail (here state) Integer_too_large;
  LITERAL (Int (int_of_string text));;

let real state =
  let text = number_text state in
  if abs_float (float_of_string text) = 1.0 /. 0.0 then state.warn (infinite_real (here state));
  LITERAL (Real text);;

let escaped state =
  let text = matched state in
  match text.[1] with
    'n' -> '\n'   | 't' -> '\t'   | 'r' -> '\r'   | 'b' -> '\b'
  | 'a' -> '\007' | 'v' -> '\011' | 'f' -> '\012'
  | '^' -> char_of_int (int_of_char text.[2] - int_of_char '@')
  | '0' .. '9' ->
      let code = int_of_string (sub_string text 1 3) in
      if code > 255 then fail (here state) Code_too_large else char_of_int code
  | c -> c;;

let open_string state =
  state.opened <- match_start state;
  here state;;

let copy_match state out =
  let first = match_start state in
  buffer.add_sub_string out (source.text state.file) first (stop state - first);;
}

let blank = [' ' '\t' '\n' '\r' '\012']
let digit = ['0'-'9']
let letter = ['A'-'Z' 'a'-'z' '_']
let any_letter = ['A'-'Z' 'a'-'z' '_' '\128'-'\255']
let any_word = any_letter (any_letter | digit | '\'')*

let minus = ['-' '~']
let integer = minus? (digit+ | "0x" ['0'-'9' 'A'-'F' 'a'-'f']+)
let exponent = ['e' 'E'] (minus | '+')? digit+
let real = minus? digit+ ('.' digit+ exponent? | exponent)

let escape = '\\' (['\\' '"' 'n' 't' 'r' 'f' 'a' 'b' 'v'] | '^' ['@'-'_'] | digit digit digit)
let operator =
    (['+' '-' '/' '%' '<' '>'] | "==" | "!=" | "<>" | "<=" | ">=") '.'?
  | "*." | "^." | "+&" | '@'

(* Where two clauses match the same text, the earlier one wins. *)
rule scan state = parse
    blank+ | "//" [^ '\n']* { scan state lexbuf }
  | "(*" { comment state (here state) 1 lexbuf; scan state lexbuf }
  | "/*" { c_comment state (here state) lexbuf; scan state lexbuf }
  | "*)" { fail (here state) Unopened_comment }

  | "(" { LPAREN }      | ")" { RPAREN }        | "[" { LBRACKET }      | "]" { RBRACKET }
  | "&" { AMPERSAND }   | "*" { STAR }          | "," { COMMA }         | "." { DOT }
  | ":" { COLON }       | "::" { COLON_COLON }  | "=" { EQUAL }         | "=>" { ARROW }
  | "_" { UNDERSCORE }  | "|" { BAR }           | '-' '-'+ { DASHES }
  | operator { OPERATOR (matched state) }
  | "->" | "&&" | "||" | ":-" | ":=" | ";" | ";;" | "^" | "{" | "}" | "==" '='+ | "__" '_'+
      { FOREIGN (matched state) }

  | letter (letter | digit | '\'')* { word state (matched state) }
  | any_word { word state (accented_word state) }
  | '\'' '\''? any_word { type_variable state }
  | '\'' { fail (here state) Quoted_character }

  | integer { integer state }
  | real { real state }
  | minus? digit+ '.' | '.' digit+ { fail (here state) Bare_point }
  | '"' { LITERAL (String (string_rest state (open_string state) (buffer.new 16) lexbuf)) }
  | "#\""
      { let text = string_rest state (open_string state) (buffer.new 1) lexbuf in
        if string_length text = 1 then LITERAL (Char text.[0])
        else fail (since state state.opened) (Bad_character text) }

  | eof { EOF }
  | _ { lexical_error.fail (here state)
          (lexical_error.Stray_character (int_of_char (matched state).[0])) }

and string_rest state opening out = parse
    '"' { buffer.contents out }
  | [^ '"' '\\' '\n']+ { copy_match state out; string_rest state opening out lexbuf }
  | '\n'
      { if state.long_string == None then state.long_string <- Some opening;
        copy_match state out;
        string_rest state opening out lexbuf }
  | escape { buffer.add_char out (escaped state); string_rest state opening out lexbuf }
  | '\\' blank+ '\\' { string_rest state opening out lexbuf }
  | '\\' ['!'-'~']? { fail (here state) Unknown_escape }
  | eof { lexical_error.fail opening lexical_error.Unclosed_string }

and comment state opening depth = parse
    "(*" { comment state opening (depth + 1) lexbuf }
  | "*)" { if depth > 1 then comment state opening (depth - 1) lexbuf }
  | [^ '(' '*']+ | _ { comment state opening depth lexbuf }
  | eof { fail opening Unclosed_comment }

and c_comment state opening = parse
    "*/" { () }
  | [^ '*']+ | _ { c_comment state opening lexbuf }
  | eof { fail opening Unclosed_comment }

{
let reader dialect warn file plain origin =
  let rest = strings.from plain origin in
  {file = file; plain = plain; dialect = dialect; warn = warn;
   input = lexing.create_lexer_string rest; origin = origin; opened = -1; long_string = None};;

let new dialect warn file = reader dialect warn file (lexeme.with_plain_blanks file) 0;;

let fork state offset = reader state.dialect (fun _ -> ()) state.file state.plain offset;;

let next state =
  state.opened <- -1;
  scan state state.input;;

let take_long_string state =
  let found = state.long_string in
  state.long_string <- None;
  found;;
}
