(* Shows bytes so that they can be pasted into a specification, and do no harm to a terminal. *)

#open "location";;

let hex_digit number = sub_string "0123456789ABCDEF" (number land 15) 1;;

let escaped quote = function
  | '\n' -> "\\n"
  | '\t' -> "\\t"
  | '\r' -> "\\r"
  | ' '..'~' as c -> (if c == quote || c == '\\' then "\\" else "") ^ string_of_char c
  | c -> "\\x" ^ hex_digit (int_of_char c / 16) ^ hex_digit (int_of_char c);;

let is_legible point = encoding.printable point == point && not (encoding.is_blank point);;

let quoted text =
  let out = buffer.new 16 in
  let rec copy at =
    if at < string_length text then
      match encoding.decode encoding.Utf8 text at with
      | point, width when width > 1 && is_legible point ->
          buffer.add_sub_string out text at width; copy (at + width)
      | _ -> buffer.add_string out (escaped '"' text.[at]); copy (at + 1) in
  copy 0;
  "\"" ^ buffer.contents out ^ "\"";;

let abridged text =
  let length = string_length text and kept = 60 in
  if length <= 3 * kept then quoted text
  else
    concat [quoted (sub_string text 0 kept); " ... "; quoted (sub_string text (length - kept) kept);
            " ("; string_of_int length; " bytes)"];;

let character code = "'" ^ escaped '\'' (char_of_int code) ^ "'";;

let bracketed opening ranges =
  let range (low, high) =
    if low == high then character low
    else character low ^ (if high == low + 1 then " " else "-") ^ character high in
  opening ^ lists.join " " (map range ranges) ^ "]";;

let of_set symbols =
  let inside = charset.ranges (charset.inter symbols charset.all_bytes)
  and outside = charset.ranges (charset.diff charset.all_bytes symbols) in
  let bytes =
    match inside with
    | [] -> []
    | [(0, 255)] -> ["_"]
    | [(low, high)] when low == high -> [character low]
    | _ when list_length outside < list_length inside -> [bracketed "[^ " outside]
    | _ -> [bracketed "[" inside] in
  lists.join " | " (if charset.mem charset.eof symbols then bytes @ ["eof"] else bytes);;

let excerpt room place =
  let text = source.text place.source and out = buffer.new 16 in
  let rec copy room after_blank at =
    if at >= place.stop then ()
    else if room == 0 then buffer.add_string out "..."
    else
      let point, width = encoding.decode (source.text_encoding place.source) text at in
      let is_blank = point <= 32 in
      if is_blank && after_blank then copy room true (at + width)
      else begin
        encoding.add_utf8 out (if is_blank then 32 else encoding.printable point);
        copy (room - 1) is_blank (at + width)
      end in
  copy room false place.start;
  buffer.contents out;;

let sample symbols =
  let among (low, high) =
    match charset.ranges (charset.inter symbols (charset.range low high)) with
    | (least, _) :: _ -> Some (char_of_int least)
    | [] -> None in
  lists.find_map among [(97, 122); (48, 57); (33, 126); (9, 32); (0, 255)];;
