(* Just enough of C++'s lexical grammar to tell a brace from one in a comment or a literal. Each
   [skip_] function takes the offset where a thing begins and gives the offset after it. *)

#open "location";;
#open "host_code";;

let in_word = function
  | 'a'..'z' | 'A'..'Z' | '0'..'9' | '_' | '$' | '\128'..'\255' -> true
  | _ -> false;;

let is_name text =
  text <> "" && not (is_digit text.[0]) && skip_while in_word text 0 == string_length text;;

(* The offset after the next [closing], if there is one. *)
let rec search text closing at =
  let width = string_length closing in
  if at + width > string_length text then None
  else if text.[at] == closing.[0] && sub_string text at width = closing then Some (at + width)
  else search text closing (at + 1);;

(* A backslash at the end of a line carries the comment on. *)
let rec skip_line_comment text at =
  let stop = line_end text at in
  if stop < string_length text && text.[stop - 1] == '\\' then skip_line_comment text (stop + 1)
  else stop;;

let rec skip_blanks file at =
  let text = source.text file in
  match peek text at with
  | ' ' | '\t' | '\n' | '\r' | '\011' | '\012' -> skip_blanks file (at + 1)
  | '/' when peek text (at + 1) == '/' -> skip_blanks file (skip_line_comment text at)
  | '/' when peek text (at + 1) == '*' ->
      (match search text "*/" (at + 2) with
       | Some past -> skip_blanks file past
       | None -> unclosed file at 2 "comment")
  | _ -> at;;

(* The offset after the closing quote, if that is on the same line. *)
let rec closing_quote text quote at =
  if at >= string_length text || text.[at] == '\n' then None
  else if text.[at] == quote then Some (at + 1)
  else closing_quote text quote (at + (if text.[at] == '\\' then 2 else 1));;

let skip_raw_string file quote =
  let text = source.text file in
  let parenthesis = skip_while (fun c -> c != '(' && c != '\n') text quote in
  let closing = ")" ^ sub_string text (quote + 1) (parenthesis - quote - 1) ^ "\"" in
  match search text closing parenthesis with
  | Some past -> past
  | None -> unclosed file quote 1 "string";;

(* A quote inside a number separates its digits. *)
let rec skip_number text at =
  let past = skip_while (fun c -> in_word c || c == '.') text at in
  if peek text past == '\'' && in_word (peek text (past + 1)) then skip_number text (past + 1)
  else past;;

let skip_token file at =
  let text = source.text file in
  match text.[at] with
  | '"' ->
      (match closing_quote text '"' (at + 1) with
       | Some past -> past
       | None -> unclosed file at 1 "string")
  (* A lone quote is allowed in a directive such as [#error]. *)
  | '\'' -> (match closing_quote text '\'' (at + 1) with Some past -> past | None -> at + 1)
  | '0'..'9' -> skip_number text at
  | ':' when peek text (at + 1) == ':' -> at + 2
  | '-' when peek text (at + 1) == '>' -> at + 2
  | c when in_word c ->
      let past = skip_while in_word text at in
      let is_raw = mem (sub_string text at (past - at)) ["R"; "LR"; "uR"; "UR"; "u8R"] in
      if is_raw && peek text past == '"' then skip_raw_string file past else past
  | _ -> at + 1;;

let tokens place =
  let file = place.source in
  let rec from at =
    let first = if at < place.stop then skip_blanks file at else at in
    if first >= place.stop then []
    else
      let past = skip_token file first in
      {lexeme = sub_string (source.text file) first (past - first); at = between file first past}
      :: from past in
  from place.start;;

let to_closing all =
  let rec scan depth = function
    | [] -> []
    | token :: rest as here ->
        match token.lexeme with
        | "(" | "[" | "{" -> scan (depth + 1) rest
        | ")" | "]" | "}" -> if depth == 1 then here else scan (depth - 1) rest
        | _ -> scan depth rest in
  scan 0 all;;

(* The offset of the first token [wanted] that is outside all pairs of [opening] and [closing]. *)
let find_outside file opening closing wanted from =
  let text = source.text file in
  let rec scan depth offset =
    let at = skip_blanks file offset in
    if at >= string_length text then None
    else
      let c = text.[at] in
      if depth == 0 && c == wanted then Some at
      else
        let change = if c == opening then 1 else if c == closing then -1 else 0 in
        scan (depth + change) (skip_token file at) in
  scan 0 from;;

(* Three digits are decimal, as in OCaml. Two are refused, so that none is taken for octal. *)
let read_escape text at =
  let short_hex first code = Some (code + int_of_char text.[at + 2] - int_of_char first, at + 3) in
  match peek text (at + 1), peek text (at + 2) with
  | 'a', _ -> Some (7, at + 2)
  | 'v', _ -> Some (11, at + 2)
  | 'f', _ -> Some (12, at + 2)
  | 'e', _ -> Some (27, at + 2)
  | '?', _ -> Some (int_of_char '?', at + 2)
  | ('0'..'7' as c), next when not (is_digit next) -> Some (int_of_char c - int_of_char '0', at + 2)
  | 'x', '0'..'9' -> short_hex '0' 0
  | 'x', 'a'..'f' -> short_hex 'a' 10
  | 'x', 'A'..'F' -> short_hex 'A' 10
  | _ -> None;;

let read_block file opening =
  match find_outside file '{' '}' '}' (opening + 1) with
  | None -> unclosed file opening 1 "block of code"
  | Some closing ->
      {body = sub_string (source.text file) (opening + 1) (closing - opening - 1);
       braces = between file opening (closing + 1); open_phrase = false};;

let read_signature file first =
  match find_outside file '(' ')' '=' first with
  | None -> unclosed file first 1 "signature"
  | Some equals -> between file first equals;;

let read_struct file first =
  let text = source.text file in
  let rec after_heading at =
    let past = skip_while (fun c -> in_word c || c == ':' || c == ',') text at in
    if past == at then at else after_heading (skip_blanks file past) in
  let name = skip_blanks file (first + string_length "struct") in
  let opening = after_heading name in
  if peek text opening != '{' then cpp_error.fail (between file first name) cpp_error.Bad_struct;
  let past = (read_block file opening).braces.stop in
  between file first (if peek text past == ';' then past + 1 else past);;
