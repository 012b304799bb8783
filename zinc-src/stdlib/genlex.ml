(* One byte of lookahead decides everything. The token being read is gathered in a buffer. *)

let is_digit c = c >= '0' && c <= '9';;

let is_letter = function
  | 'a'..'z' | 'A'..'Z' | '\192'..'\255' -> true
  | _ -> false;;

let continues_name c = is_letter c || is_digit c || c = '_' || c = '\'';;

let is_symbol = function
  | '!' | '%' | '&' | '$' | '#' | '+' | '-' | '/' | ':' | '<' | '=' | '>' | '?' | '@' | '\\' | '~'
  | '^' | '*' | '|' -> true
  | _ -> false;;

let backquote = '\096';;

(* The next byte, which must be there and pass the test. *)
let require test input = try stream_check test input with Parse_failure -> raise Parse_error;;

let any_byte input = require (fun _ -> true) input;;

let skips wanted input =
  try let _ = stream_check (fun c -> c = wanted) input in true with Parse_failure -> false;;

(* Moves the next byte to [text] if it passes the test, and says whether it did. *)
let takes test text input =
  try buffer.add_char text (stream_check test input); true with Parse_failure -> false;;

let take_all test text input = while takes test text input do () done;;

let rec skip_comment depth input =
  if depth > 0 then
    match any_byte input with
    | '(' when skips '*' input -> skip_comment (depth + 1) input
    | '*' when skips ')' input -> skip_comment (depth - 1) input
    | _ -> skip_comment depth input;;

(* After a backslash. *)
let escape input =
  let digit c = int_of_char c - int_of_char '0' in
  match any_byte input with
  | 'n' -> '\n'
  | 'r' -> '\r'
  | 't' -> '\t'
  | '0'..'9' as hundreds ->
      let tens = require is_digit input in
      let units = require is_digit input in
      char_of_int ((100 * digit hundreds + 10 * digit tens + digit units) land 255)
  | c -> c;;

let rec string_literal text input =
  match any_byte input with
  | '"' -> String (buffer.contents text)
  | c -> buffer.add_char text (if c = '\\' then escape input else c); string_literal text input;;

let char_literal input =
  let c = match any_byte input with '\\' -> escape input | c -> c in
  if skips backquote input then Char c else raise Parse_error;;

(* After the first digit. *)
let number text input =
  take_all is_digit text input;
  let fraction = takes (fun c -> c = '.') text input in
  if fraction then take_all is_digit text input;
  let exponent = takes (fun c -> c = 'e' || c = 'E') text input in
  if exponent then begin
    let _ = takes (fun c -> c = '+' || c = '-') text input in
    take_all is_digit text input
  end;
  if fraction || exponent then Float (float_of_string (buffer.contents text))
  else Int (int_of_string (buffer.contents text));;

let listed keywords word = hashtbl.find_all keywords word <> [];;

let name keywords continues text input =
  take_all continues text input;
  let word = buffer.contents text in
  if listed keywords word then Kwd word else Ident word;;

(* At the end of the input, the [Parse_failure] of [stream_next] ends the stream of tokens. *)
let rec next_token keywords text input =
  let first = stream_next input in
  buffer.clear text;
  match first with
  | ' ' | '\t' | '\n' | '\r' | '\012' | '\026' -> next_token keywords text input
  | '(' when skips '*' input -> skip_comment 1 input; next_token keywords text input
  | '"' -> string_literal text input
  | _ ->
      buffer.add_char text first;
      if first = backquote then char_literal input
      else if is_letter first then name keywords continues_name text input
      else if is_digit first || first = '-' && takes is_digit text input then number text input
      else if is_symbol first then name keywords is_symbol text input
      else if listed keywords (buffer.contents text) then Kwd (buffer.contents text)
      else raise Parse_error;;

let make_lexer words =
  let keywords = hashtbl.new 32 in
  do_list (fun word -> hashtbl.add keywords word ()) words;
  fun input ->
    let text = buffer.new 32 in
    stream_from (fun () -> next_token keywords text input);;
