(* Cuts a specification into tokens. It is written by hand, since it is what lexers are made by. *)

#open "location";;
#open "mll";;
#open "mll_error";;
#open "host_code";;

type t = {
  file : source.t;
  chars : string;
  notation : dialect;
  host : host;
  read_code : source.t -> int -> block;
  in_comments : syntax;
  mutable current : token;
  mutable first : int;  (* the bounds of the current token *)
  mutable past : int;
  mutable before : location.t;
  mutable backquoted : bool;
  mutable braced_count : (string * int) option;  (* with the number of tokens since *)
  mutable bracket : int option;
  mutable noted : diagnostic.t list
};;

let new notation host file =
  let camllex = notation == Camllex in
  {file = file; chars = source.text file; notation = notation; host = host;
   read_code =
     (match host with
      | Ml language -> read_block (if camllex then caml_light else language)
      | Foreign readers -> readers.block_at);
   in_comments =
     (match host with
      | _ when camllex -> caml_light
      | Ml {backquoted_chars = true} ->
          {quoted_chars = true; backquoted_chars = true; quoted_strings = true}
      | _ -> ocaml);
   current = End_of_text; first = 0; past = 0; before = {source = file; start = 0; stop = 0};
   backquoted = false; braced_count = None; bracket = None; noted = []};;

let between s first past =
  {source = s.file; start = first; stop = min past (string_length s.chars)};;

let dialect s = s.notation;;
let token s = s.current;;
let here s = between s s.first s.past;;
let previous s = s.before;;
let saw_backquote s = s.backquoted;;
let recent_count_in_braces s =
  match s.braced_count with Some (text, since) when since <= 3 -> Some text | _ -> None;;
let open_bracket s = s.bracket;;
let warn s at concern = s.noted <- warning at concern :: s.noted;;
let warnings s = rev s.noted;;

(* Characters *)

let decode s at = encoding.decode (source.text_encoding s.file) s.chars at;;

let after_character s at = at + snd (decode s at);;

let is_beyond_ascii test s at = int_of_char (peek s.chars at) > 127 && test (fst (decode s at));;

let is_letter s at =
  match peek s.chars at with
  | 'a'..'z' | 'A'..'Z' | '_' -> true
  | _ -> is_beyond_ascii encoding.is_letter s at;;

(* Escapes *)

let digit_value = function
  | '0'..'9' as c -> int_of_char c - int_of_char '0'
  | 'a'..'f' as c -> int_of_char c - int_of_char 'a' + 10
  | 'A'..'F' as c -> int_of_char c - int_of_char 'A' + 10
  | _ -> 16;;

let huge = 1000000000000000;;

(* The number that the bytes from [at] to [past] spell, up to [huge], if they are all digits. *)
let rec number s base sum at past =
  if at == past then Some sum
  else
    let digit = digit_value (peek s.chars at) in
    if digit < base then number s base (min huge (sum * base + digit)) (at + 1) past else None;;

(* The byte that the escape at a backslash stands for, and the offset after it. *)
let escape s quote at =
  let plain c = Some (int_of_char c, at + 2) in
  let numeric base first past =
    match number s base 0 first past with
    | None -> None
    | Some code when code > 255 && s.notation == Ocamllex ->
        fail (between s at past) Escape_out_of_range
    | Some code -> Some (code land 255, past) in
  match peek s.chars (at + 1), s.notation with
  | 'n', _ -> plain '\n'
  | 't', _ -> plain '\t'
  | 'b', _ -> plain '\b'
  | 'r', _ -> plain '\r'
  | '0'..'9', _ -> numeric 10 (at + 1) (at + 4)
  | 'x', Ocamllex -> numeric 16 (at + 2) (at + 4)
  | 'o', Ocamllex when digit_value (peek s.chars (at + 2)) < 4 -> numeric 8 (at + 2) (at + 5)
  | ('\'' | '"' | ' ' as c), Ocamllex -> plain c
  | c, _ -> if c == '\\' || c == quote then plain c else None;;

(* The same for an escape that gives a code point. *)
let point_escape s at =
  let brace = skip_while (fun c -> digit_value c < 16) s.chars (at + 3) in
  if s.notation == Ocamllex && peek s.chars (at + 1) == 'u' && peek s.chars (at + 2) == '{'
     && brace > at + 3 && peek s.chars brace == '}' then
    match number s 16 0 (at + 3) brace with
    | Some code when charset.mem code utf8_sets.scalars -> Some (code, brace + 1)
    | _ -> fail (between s at (brace + 1)) Not_a_scalar_value
  else None;;

(* The same for an escape that only the host language has. *)
let host_escape s at =
  match s.host with
  | Foreign readers when s.notation == Ocamllex -> readers.escape_at s.chars at
  | _ -> None;;

(* Adds what the backslash at [at] stands for in a string, and gives the offset after that. *)
let string_escape s bytes at =
  let line_end = skip_while (fun c -> c == '\r') s.chars (at + 1) in
  if s.notation == Camllex && is_blank (peek s.chars (at + 1)) then
    skip_while is_blank s.chars (at + 1)
  else if peek s.chars line_end == '\n' then skip_while is_indent s.chars (line_end + 1)
  else
    match point_escape s at, escape s '"' at with
    | Some (code, past), _ -> encoding.add_utf8 bytes code; past
    | None, Some (code, past) -> buffer.add_char bytes (char_of_int code); past
    | None, None ->
        (match host_escape s at with
         | Some (code, past) -> warn s (between s at past) (Escape_for_characters code)
         | None -> if s.notation == Ocamllex then warn s (between s at (at + 2)) Unknown_escape);
        buffer.add_char bytes '\\';
        at + 1;;

(* Tokens. Each function gives one, and the offset after it. *)

let string_token s opening =
  let bytes = buffer.new 16 in
  let rec scan at =
    if ge_int at (string_length s.chars) then unclosed s.file opening 1 "string"
    else
      match s.chars.[at] with
      | '"' -> at + 1
      | '\\' -> scan (string_escape s bytes at)
      | c -> buffer.add_char bytes c; scan (at + 1) in
  let past = scan (opening + 1) in
  let rec look_for_line_end at =
    if lt_int at past then
      match s.chars.[at] with
      | '\\' -> look_for_line_end (skip_while (fun c -> c == '\r') s.chars (at + 1) + 1)
      | '\n' -> warn s (between s opening (opening + 1)) Line_end_in_string
      | _ -> look_for_line_end (at + 1) in
  if s.notation == Ocamllex then look_for_line_end opening;
  (Text (buffer.contents bytes), past);;

let char_token s opening =
  let quote = s.chars.[opening] and first = opening + 1 in
  let found, closing =
    if first == string_length s.chars then (Byte 0, first)
    else if s.chars.[first] != '\\' then
      match decode s first with
      | code, width when width > 1 && s.notation == Ocamllex -> (Point code, first + width)
      | _ -> (Byte (int_of_char s.chars.[first]), first + 1)
    else
      match point_escape s first, escape s quote first with
      | Some (code, past), _ -> (Point code, past)
      | None, Some (code, past) -> (Byte code, past)
      | None, None ->
          match host_escape s first with
          | Some (code, past) -> (Byte code, past)
          | None -> fail (between s first (first + 2)) Bad_escape in
  if peek s.chars closing == quote then (found, closing + 1)
  else fail (between s opening first) Bad_character_literal;;

let class_token s backslash =
  let letter = peek s.chars (backslash + 1) and first = backslash + 3 in
  let in_class = function 'a'..'z' | 'A'..'Z' | '0'..'9' | '_' -> true | _ -> false in
  let past = skip_while in_class s.chars first in
  if (letter == 'p' || letter == 'P') && peek s.chars (backslash + 2) == '{' && past > first
     && peek s.chars past == '}' then
    (Class (sub_string s.chars first (past - first), letter == 'P'), past + 1)
  else fail (between s backslash (backslash + 1)) Bad_class;;

let count_token s opening =
  let bound at =
    let first = skip_while is_indent s.chars at in
    let past = skip_while is_digit s.chars first in
    ((if past == first then None else number s 10 0 first past),
     skip_while is_indent s.chars past) in
  let least, comma = bound (opening + 1) in
  let most, closing = if peek s.chars comma == ',' then bound (comma + 1) else (least, comma) in
  if peek s.chars closing != '>' || least == None && most == None then
    fail (between s opening (opening + 1)) Bad_count;
  match least, most with
  | Some low, Some high when low > high -> fail (between s opening (closing + 1)) Reversed_count
  | Some low, _ -> (Count (low, most), closing + 1)
  | None, _ -> (Count (0, most), closing + 1);;

let code_token s opening =
  let block = s.read_code s.file opening in
  let past_count = skip_while (fun c -> is_digit c || c == ',') s.chars (opening + 1) in
  if opening == s.before.stop && block.body <> "" && past_count + 1 == block.braces.stop then
    s.braced_count <- Some (block.body, 0);
  (Code block, block.braces.stop);;

let word_token s first =
  let rec scan at =
    if is_letter s at then scan (after_character s at)
    else if is_digit (peek s.chars at) || peek s.chars at == '\'' then scan (at + 1)
    else at in
  let past = scan first in
  let word = sub_string s.chars first (past - first) in
  match word with
  | "rule" | "and" | "parse" | "eof" | "_" -> (Fixed word, past)
  | "let" | "shortest" | "refill" | "as" when s.notation == Ocamllex -> (Fixed word, past)
  | _ -> (Name word, past);;

let token_at s at =
  match s.chars.[at] with
  | '"' -> string_token s at
  | '`' -> s.backquoted <- true; char_token s at
  | '\'' when s.notation == Ocamllex -> char_token s at
  | '\\' when s.notation == Ocamllex -> class_token s at
  | '<' when s.notation == Ocamllex -> count_token s at
  | '{' -> code_token s at
  | ';' when peek s.chars (at + 1) == ';' -> (Fixed ";;", at + 2)
  | '#' | '~' | '/' | '@' when s.notation == Ocamllex -> (Fixed (sub_string s.chars at 1), at + 1)
  | '=' | '|' | '*' | '+' | '?' | '(' | ')' | '[' | ']' | '^' | '-' ->
      (Fixed (sub_string s.chars at 1), at + 1)
  | _ when is_letter s at -> word_token s at
  | _ -> fail (between s at (after_character s at)) Stray_character;;

(* Between tokens *)

let rec skip_blanks s at =
  match peek s.chars at with
  | ' ' | '\t' | '\n' | '\r' | '\012' -> skip_blanks s (at + 1)
  | '(' when peek s.chars (at + 1) == '*' -> skip_blanks s (skip_comment s.in_comments s.file at)
  | '/' ->
      let past = match s.host with Foreign readers -> readers.blanks_at s.file at | Ml _ -> at in
      if past == at then at else skip_blanks s past
  | '#' when at == 0 && peek s.chars 1 == '!' -> skip_blanks s (after_line s.chars at)
  | '#' when s.notation == Ocamllex ->
      (match obey_directive s.file at with Some next -> skip_blanks s next | None -> at)
  | _ when is_beyond_ascii encoding.is_blank s at -> skip_blanks s (after_character s at)
  | _ -> at;;

let advance s =
  s.before <- here s;
  (match s.braced_count with
   | Some (text, since) -> s.braced_count <- Some (text, since + 1)
   | None -> ());
  s.first <- skip_blanks s s.past;
  let found, past =
    if s.first == string_length s.chars then (End_of_text, s.first) else token_at s s.first in
  (match found with
   | Fixed "[" when s.bracket == None -> s.bracket <- Some s.first
   | Fixed "]" -> s.bracket <- None
   | _ -> ());
  s.current <- found;
  s.past <- past;;

let foreign_piece s reader =
  match s.host with
  | Foreign readers when s.notation == Ocamllex ->
      let place = reader readers s.file s.first in
      s.past <- place.stop;
      advance s;
      Some place
  | _ -> None;;
