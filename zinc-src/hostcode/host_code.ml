(* Skipping over host-language text. Each [skip_] function takes the offset where a thing begins
   and gives the offset after it. *)

#open "location";;

let zinc = {quoted_chars = true; backquoted_chars = true; quoted_strings = false};;

let ocaml = {quoted_chars = true; backquoted_chars = false; quoted_strings = true};;

let caml_light = {quoted_chars = false; backquoted_chars = true; quoted_strings = false};;

let peek text at = if lt_int at (string_length text) then text.[at] else '\000';;

let rec skip_while test text at =
  if lt_int at (string_length text) && test text.[at] then skip_while test text (at + 1) else at;;

let between file first past = {source = file; start = first; stop = past};;

let unclosed file at width what =
  diagnostic.error (between file at (at + width)) ("this " ^ what ^ " is never closed")
  |> diagnostic.label "it begins here" |> diagnostic.fail;;

let is_digit = function '0'..'9' -> true | _ -> false;;

let is_indent c = c == ' ' || c == '\t';;

let is_blank = function ' ' | '\t' | '\n' | '\r' | '\012' -> true | _ -> false;;

let in_name = function
  | 'a'..'z' | 'A'..'Z' | '0'..'9' | '_' | '\'' -> true
  | _ -> false;;

let is_alphanumeric = function 'a'..'z' | 'A'..'Z' | '0'..'9' -> true | _ -> false;;

let skip_string file opening =
  let text = source.text file in
  let rec scan at =
    if ge_int at (string_length text) then unclosed file opening 1 "string"
    else match text.[at] with '"' -> at + 1 | '\\' -> scan (at + 2) | _ -> scan (at + 1) in
  scan (opening + 1);;

(* A quote that begins no character stands alone, as in a type variable. *)
let skip_char text opening =
  let quote = text.[opening] and first = peek text (opening + 1) in
  let closing =
    if first != '\\' then opening + 2
    else max (opening + 3) (min (opening + 6) (skip_while is_alphanumeric text (opening + 2))) in
  if first != quote && peek text closing == quote then closing + 1 else opening + 1;;

(* A brace that begins no quoted string stands alone. *)
let skip_quoted_string file opening =
  let text = source.text file in
  let after_percent = skip_while (fun c -> c == '%') text (opening + 1) in
  let label =
    if after_percent == opening + 1 then after_percent
    else
      skip_while (fun c -> in_name c || c == '.') text after_percent
      |> skip_while (fun c -> c == ' ' || c == '\t') text in
  let bar = skip_while (function 'a'..'z' | '_' -> true | _ -> false) text label in
  if peek text bar != '|' then opening + 1
  else
    let closing = "|" ^ sub_string text label (bar - label) ^ "}" in
    let width = string_length closing in
    let rec scan at =
      if at + width > string_length text then unclosed file opening (bar + 1 - opening) "string"
      else if text.[at] == '|' && sub_string text at width = closing then at + width
      else scan (at + 1) in
    scan (bar + 1);;

let is_wide_letter file at =
  let text = source.text file in
  int_of_char (peek text at) > 127
  && encoding.is_letter (fst (encoding.decode (source.text_encoding file) text at));;

let rec skip_name file at =
  let text = source.text file in
  let past = skip_while in_name text at in
  if is_wide_letter file past then
    skip_name file (past + snd (encoding.decode (source.text_encoding file) text past))
  else past;;

(* A literal, a name with its primes, or else one byte. *)
let skip_item language file at =
  let text = source.text file in
  match text.[at] with
  | '"' -> skip_string file at
  | '\'' when language.quoted_chars -> skip_char text at
  | '`' when language.backquoted_chars -> skip_char text at
  | '{' when language.quoted_strings -> skip_quoted_string file at
  | 'a'..'z' | 'A'..'Z' | '_' -> skip_name file at
  | '\128'..'\255' when is_wide_letter file at -> skip_name file at
  | '\128'..'\255' -> at + snd (encoding.decode (source.text_encoding file) text at)
  | _ -> at + 1;;

let skip_comment language file opening =
  let text = source.text file in
  let rec scan depth at =
    if depth == 0 then at
    else if ge_int at (string_length text) then unclosed file opening 2 "comment"
    else
      match text.[at] with
      | '(' when peek text (at + 1) == '*' -> scan (depth + 1) (at + 2)
      | '*' when peek text (at + 1) == ')' -> scan (depth - 1) (at + 2)
      | _ -> scan depth (skip_item language file at) in
  scan 1 (opening + 2);;

let read_block language file opening =
  let text = source.text file in
  let rec scan depth in_phrase at =
    if ge_int at (string_length text) then unclosed file opening 1 "block of code"
    else
      match text.[at] with
      | '}' when depth == 0 ->
          {body = sub_string text (opening + 1) (at - opening - 1);
           braces = {source = file; start = opening; stop = at + 1};
           open_phrase = in_phrase}
      | '}' -> scan (depth - 1) true (at + 1)
      | '{' ->
          let next = skip_item language file at in
          scan (if next == at + 1 then depth + 1 else depth) true next
      | '(' when peek text (at + 1) == '*' -> scan depth in_phrase (skip_comment language file at)
      | ';' when peek text (at + 1) == ';' -> scan depth false (at + 2)
      (* Bytes above 127 may be a no-break space, and no phrase is made of them alone. *)
      | ' ' | '\t' | '\n' | '\r' | '\012' | '\128'..'\255' ->
          scan depth in_phrase (skip_item language file at)
      | _ -> scan depth true (skip_item language file at) in
  scan 0 false (opening + 1);;

(* Line directives *)

let line_end text at = skip_while (fun c -> c != '\n') text at;;

let after_line text at = min (string_length text) (line_end text at + 1);;

let obey_directive file hash =
  let text = source.text file in
  let digits = skip_while is_indent text (hash + 1) in
  let past = skip_while is_digit text digits and next_line = after_line text digits in
  let quote = skip_while is_indent text past in
  let closing = skip_while (fun c -> c != '"' && c != '\n') text (quote + 1) in
  let name =
    if peek text quote == '"' && peek text closing == '"' then
      Some (sub_string text (quote + 1) (closing - quote - 1))
    else None in
  if past - skip_while (fun c -> c == '0') text digits > 15 then
    diagnostic.error (between file digits past) "expected a line number, found a far larger one"
    |> diagnostic.fail;
  if past == digits then None
  else begin
    source.set_line file next_line (int_of_string (sub_string text digits (past - digits))) name;
    Some next_line
  end;;
