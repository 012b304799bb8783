(* The wording of lexical errors. *)

#open "location";;
#open "diagnostic";;

(* The byte at some distance from the start of a place; a line end past the end of the text. *)
let byte_at place distance =
  let text = source_map.text place.source in
  if place.start + distance < string_length text then text.[place.start + distance] else '\n';;

let code_point code =
  let rec digits n count =
    if n = 0 && count <= 0 then ""
    else digits (n / 16) (count - 1) ^ string_of_char "0123456789ABCDEF".[n mod 16] in
  "U+" ^ digits code 4;;

let ascii_lookalike = function
    0x2018 | 0x2019 | 0xB4 | 0x2032 -> Some "'"
  | 0x201C | 0x201D | 0x201E | 0xAB | 0xBB -> Some "\""
  | 0x2010 | 0x2011 | 0x2012 | 0x2013 | 0x2014 | 0x2212 -> Some "-"
  | 0xD7 | 0x2217 -> Some "*"
  | 0xF7 -> Some "/"
  | 0x2192 -> Some "->"
  | 0x21D2 -> Some "=>"
  | 0x2190 -> Some "<-"
  | 0x2260 -> Some "<>"
  | 0x2264 -> Some "<="
  | 0x2265 -> Some ">="
  | 0x2C6 -> Some "^"
  | 0x37E | 0xFF1B -> Some ";"
  | _ -> None;;

let stray_character place code =
  let shown = buffer.new 4 in
  encoding.add_utf8 shown code;
  let quoted = "`" ^ buffer.contents shown ^ "`" in
  let named =
    if encoding.printable code <> code then code_point code
    else if code < 128 then quoted
    else quoted ^ " (" ^ code_point code ^ ")" in
  let d = error place ("the character " ^ named ^ " can only be in a string or a comment") in
  match ascii_lookalike code with
    Some plain -> d |> help ("it looks like `" ^ plain ^ "`: write that instead")
  | None -> d;;

let bad_character_literal place =
  let quote = byte_at place 0 in
  let rec closing distance =
    if byte_at place distance == quote then distance
    else if byte_at place distance == '\n' || distance > 12 then 0
    else closing (distance + 1) in
  let width = closing (if byte_at place 1 == '\\' then 3 else 1) in
  let whole = {source = place.source; start = place.start; stop = place.start + width + 1} in
  let d = error whole "this is not a character literal" in
  let mark = string_of_char quote in
  if byte_at place 1 == '\\' then
    d |> note ("the escapes are \\\\ \\" ^ mark ^ " \\n \\t \\b \\r and \\ddd, in decimal")
  else if width = 1 then d |> label "there is nothing between the quotes"
  else if width = 0 then d |> label ("expected one character, then a closing " ^ mark)
  else if int_of_char (byte_at place 1) > 127 then
    d |> note "a character is one byte, and this takes several"
      |> help "write it as a string, in double quotes"
  else d |> help "a string goes in double quotes";;

let unclosed_comment place =
  let d = error place "this comment is never closed" |> label "it begins here" in
  if byte_at place 2 == ')' then
    d |> help "`(*)` opens a comment; multiplication as a value is `prefix *`"
  else d |> note "comments nest: each `(*` needs a `*)` of its own";;

let not_a_directive place =
  error place "this is not a line directive"
  |> note "one has the form `# 12` or `# 12 \"file\"`, on a line of its own";;

let prompt_advice =
  "if this `#` is the toplevel's prompt, leave it out: type only what follows it";;

let explain place = function
    Stray_character code -> stray_character place code
  | Bad_character_literal -> bad_character_literal place
  | Unclosed_string -> error place "this string is never closed" |> label "it begins here"
  | Unclosed_comment -> unclosed_comment place
  | Unclosed_string_in_comment inner ->
      error place "this comment holds a string that is never closed"
      |> also inner "the string begins here"
      |> note "strings are read inside comments too, so double quotes must come in pairs"
  | Bad_line_directive -> not_a_directive place |> help prompt_advice
  | Directive_within_line -> not_a_directive place;;

let fail place problem = diagnostic.fail (explain place problem);;

let misleading_comment place ending =
  warning place "this comment does not end where it seems to"
  |> also ending "it ends here"
  |> note "in a comment, the double quote of '\"' opens a string if a later one can close it"
  |> help "in a comment, write that character as `\"`, with the backquotes";;

let unknown_escape place =
  let d =
    warning place "this is not an escape, so the backslash stays in the string"
    |> note "the escapes are \\\\ \\\" \\n \\t \\b \\r and \\ddd, in decimal" in
  match byte_at place 1 with
    '\'' | '`' -> d |> help "this quote needs no backslash in a string"
  | '0' .. '9' | 'x' | 'o' | 'u' ->
      d |> help "a byte's code has three decimal digits, as in `\\027`; a backslash is `\\\\`"
  | _ -> d |> help "for a backslash, write `\\\\`";;

let doubtful place = function
    Unknown_escape -> unknown_escape place
  | Code_too_large code ->
      warning place "this character code is over 255"
      |> label ("it is read as " ^ string_of_int (code land 255))
      |> note "a character is one byte, and its code is written in decimal"
  | Integer_too_large wrapped ->
      warning place "this integer does not fit in 63 bits"
      |> label ("it is read as " ^ string_of_int wrapped)
      |> note ("integers go from " ^ string_of_int min_int ^ " to " ^ string_of_int max_int);;
