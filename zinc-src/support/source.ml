(* From a file's bytes to the text that lexers read: the byte-order mark, UTF-16 and line ends are
   dealt with here, and nowhere else. *)

#open "encoding";;
#open "source_map";;

let refuse path cause =
  diagnostic.fail (diagnostic.plain_error ("cannot read " ^ path ^ ": " ^ cause));;

(* UTF-16 without a mark shows in its ASCII characters: one byte of each is zero. *)
let is_unmarked_utf16 zero_at bytes =
  let units = string_length bytes / 2 in
  let is_ascii index =
    bytes.[2 * index + zero_at] == '\000' && bytes.[2 * index + 1 - zero_at] != '\000' in
  let rec ascii_units index total =
    if index = units then total
    else ascii_units (index + 1) (if is_ascii index then total + 1 else total) in
  units >= 2 && is_ascii 0 && 4 * ascii_units 0 0 > 3 * units;;

(* The text, the length of its byte-order mark, and whether it was UTF-16. *)
let unwrap path bytes =
  let from_utf16 order mark =
    match of_utf16 order bytes mark with
      Some decoded -> decoded, mark, true
    | None -> refuse path "it begins as UTF-16, but is cut short or damaged" in
  let has_mark = strings.begins_with bytes in
  if has_mark "\239\187\191" then strings.from bytes 3, 3, false
  else if has_mark "\255\254\000\000" || has_mark "\000\000\254\255" then
    refuse path "it is UTF-32; save it as UTF-8"
  else if has_mark "\255\254" then from_utf16 Little_endian 2
  else if has_mark "\254\255" then from_utf16 Big_endian 2
  else if is_unmarked_utf16 1 bytes then from_utf16 Little_endian 0
  else if is_unmarked_utf16 0 bytes then from_utf16 Big_endian 0
  else bytes, 0, false;;

(* DOS editors end a file with Ctrl-Z. *)
let without_end_mark contents =
  let length = string_length contents in
  if length > 0 && contents.[length - 1] == '\026' then sub_string contents 0 (length - 1)
  else contents;;

type census =
  {mutable feeds : int; mutable crlfs : int; mutable lone_returns : int; mutable controls : int};;

let is_control c = int_of_char c < 32 && c != '\t' && c != '\n' && c != '\012' && c != '\r';;

let take_census contents =
  let found = {feeds = 0; crlfs = 0; lone_returns = 0; controls = 0} in
  let last = string_length contents - 1 in
  for offset = 0 to last do
    let c = contents.[offset] in
    if int_of_char c < 32 then
      if c == '\n' then found.feeds <- found.feeds + 1
      else if c != '\r' then (if is_control c then found.controls <- found.controls + 1)
      else if offset < last && contents.[offset + 1] == '\n' then found.crlfs <- found.crlfs + 1
      else found.lone_returns <- found.lone_returns + 1
  done;
  found;;

(* A literal or a comment may hold any byte, so a few control bytes prove nothing unless they come
   before anything that could open one. *)
let is_binary contents found =
  let rec first_bare_control offset =
    match contents.[offset] with
      '"' | '\'' | '`' | '*' | '{' -> None
    | c -> if is_control c then Some c else first_bare_control (offset + 1) in
  let dense = 20 * found.controls > string_length contents in
  found.controls > 0
  && (match first_bare_control 0 with
        Some c -> c == '\000' || (dense && found.controls > 1)
      | None -> dense && found.controls > 32);;

(* The text with LF for each line end, and the offsets in it of those that were CR LF. *)
let unify_line_ends contents found =
  let lone_return_ends_line = found.lone_returns > found.feeds in
  if found.crlfs = 0 && not lone_return_ends_line then contents, [||]
  else begin
    let last = string_length contents - 1 in
    let out = buffer.new (last + 1) and ends = ref [] in
    for offset = 0 to last do
      let c = contents.[offset] in
      if c != '\r' then buffer.add_char out c
      else if offset < last && contents.[offset + 1] == '\n' then ends := buffer.length out :: !ends
      else buffer.add_char out (if lone_return_ends_line then '\n' else c)
    done;
    buffer.contents out, vect_of_list (rev !ends)
  end;;

let rec of_string path bytes =
  let (unwrapped, mark, was_utf16) = unwrap path bytes in
  let contents = without_end_mark unwrapped in
  let found = take_census contents in
  if is_binary contents found then refuse path "it is a binary file, not source text";
  let (unified, ends) = unify_line_ends contents found in
  let stored = {first_byte = mark; utf16 = was_utf16; crlf_ends = ends} in
  make path unified (guess unified) stored read_if_possible

and read path = of_string path (files.read path)

and read_if_possible path =
  try if files.is_regular path then Some (read path) else None with diagnostic.Error _ -> None;;

let name = source_map.name
and text = source_map.text
and text_encoding = source_map.text_encoding
and file_offset = source_map.file_offset
and set_line = source_map.set_line;;

let position decoded offset =
  let (path, number) = file_and_line decoded offset in
  {file = path; line = number; column = column decoded offset};;
