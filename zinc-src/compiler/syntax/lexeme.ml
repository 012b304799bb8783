(* Escapes, the range of integers, and characters outside ASCII. *)

#open "location";;

let is_digit c = c >= '0' && c <= '9';;

(* These take the offset that follows a backslash. *)
let has_code text offset =
  offset + 2 < string_length text
  && is_digit text.[offset] && is_digit text.[offset + 1] && is_digit text.[offset + 2];;

let code text offset = int_of_string (sub_string text offset 3);;

let escape doubt text offset =
  match text.[offset] with
    'n' -> '\n'
  | 't' -> '\t'
  | 'b' -> '\b'
  | 'r' -> '\r'
  | '0' .. '9' ->
      let n = code text offset in
      if n > 255 then doubt (offset - 1) (offset + 3) (lexical_error.Code_too_large n);
      char_of_int (n land 255)
  | c -> c;;

let character doubt text offset =
  if text.[offset] == '\\' then escape doubt text (offset + 1) else text.[offset];;

let string doubt text first =
  let out = buffer.new 16 in
  let rec copy from offset =
    match text.[offset] with
      '"' -> buffer.add_sub_string out text from (offset - from)
    | '\\' -> buffer.add_sub_string out text from (offset - from); after_backslash (offset + 1)
    | _ -> copy from (offset + 1)
  and resume offset = copy offset offset
  and after_backslash offset =
    match text.[offset] with
      '\\' | '"' | 'n' | 't' | 'b' | 'r' -> add_escape offset 1
    | '0' .. '9' when has_code text offset -> add_escape offset 3
    | '\n' | '\r' -> skip_indentation (offset + 1)
    | _ ->
        doubt (offset - 1) (offset + 1) lexical_error.Unknown_escape;
        buffer.add_char out '\\';
        resume offset
  and add_escape offset size =
    buffer.add_char out (escape doubt text offset);
    resume (offset + size)
  and skip_indentation offset =
    if text.[offset] == ' ' || text.[offset] == '\t' then skip_indentation (offset + 1)
    else resume offset in
  resume first;
  buffer.contents out;;

(* The digits are summed below zero, where there is room for [min_int]. *)
let integer_fits digits is_negated =
  let (base, first) =
    match (if string_length digits > 2 then digits.[1] else '0') with
      'x' | 'X' -> (16, 2)
    | 'o' | 'O' -> (8, 2)
    | 'b' | 'B' -> (2, 2)
    | _ -> (10, 0) in
  let rec from offset sum =
    if offset = string_length digits then is_negated || sum <> min_int
    else
      let digit = int_of_string ("0x" ^ sub_string digits offset 1) in
      sum >= (min_int + digit) / base && from (offset + 1) (sum * base - digit) in
  from first 0;;

(* Nothing tells one single-byte encoding from another, and their letters lie anywhere above 127.
   So only likely mistakes are refused: a curly quote that opens a word, and Latin-1's signs for
   times and divide, unless they touch another such byte, as they do in Cyrillic. *)
let is_code_page_letter text first last offset =
  let is_high at = at >= first && at < last && int_of_char text.[at] > 127 in
  match text.[offset] with
    '\145' | '\147' -> offset > first
  | '\215' | '\247' -> is_high (offset - 1) || is_high (offset + 1)
  | _ -> true;;

let standard_name file text = accents.compose (encoding.to_utf8 (source.text_encoding file) text);;

let name file first last =
  let text = source.text file and kind = source.text_encoding file in
  let rec check offset =
    if offset < last then begin
      let (code, size) = encoding.decode kind text offset in
      if code < 128 || encoding.is_letter code
         || (kind = encoding.Single_byte && is_code_page_letter text first last offset)
      then check (offset + size)
      else
        lexical_error.fail {source = file; start = offset; stop = offset + size}
          (lexical_error.Stray_character code)
    end in
  check first;
  standard_name file (sub_string text first (last - first));;

let shebang_length text =
  if not strings.begins_with text "#!" then 0
  else try index_char text '\n' with Not_found -> string_length text;;

let with_plain_blanks file =
  let text = source.text file and kind = source.text_encoding file in
  let skipped = shebang_length text in
  if kind = encoding.Ascii && skipped = 0 then text
  else begin
    let copy = sub_string text 0 (string_length text) in
    let rec blank_from offset =
      if offset < string_length text then
        if int_of_char text.[offset] < 128 then blank_from (offset + 1)
        else begin
          let (code, size) = encoding.decode kind text offset in
          if encoding.is_blank code then fill_string copy offset size ' ';
          blank_from (offset + size)
        end in
    fill_string copy 0 skipped ' ';
    blank_from skipped;
    copy
  end;;
