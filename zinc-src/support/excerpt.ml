(* Cutting source lines down to what a diagnostic shows. *)

#open "location";;

let tab_cells = 4;;

(* A line of more than [longest_line] bytes is cut to that many, starting [lead] before the mark. *)
let longest_line = 160 and lead = 40;;

let ellipsis = "...";;

(* The nearest offset, at or before this one, that does not split a character. *)
let character_start file offset =
  let text = source_map.text file in
  let rec back at =
    let inside = at > 0 && at < string_length text && int_of_char text.[at] land 0xC0 = 0x80 in
    if inside && offset - at < 3 then back (at - 1) else at in
  if source_map.text_encoding file = encoding.Utf8 then back offset else offset;;

(* Appends a range of the text, and gives the number of cells that it takes. *)
let add_range out file first last =
  let rec add offset cells =
    if offset >= last then cells
    else
      match encoding.decode (source_map.text_encoding file) (source_map.text file) offset with
        (9, _) ->
          buffer.add_string out (make_string tab_cells ' ');
          add (offset + 1) (cells + tab_cells)
      | (code, size) ->
          let visible = encoding.printable code in
          encoding.add_utf8 out visible;
          add (offset + size) (cells + encoding.cells visible) in
  add first 0;;

let rec skip_indentation text offset limit =
  if offset < limit && (text.[offset] == ' ' || text.[offset] == '\t')
  then skip_indentation text (offset + 1) limit
  else offset;;

let row place index =
  let file = place.source in
  let (line_start, line_stop) = source_map.line_bounds file index in
  let mark_first =
    if place.start >= line_start then min place.start line_stop
    else skip_indentation (source_map.text file) line_start line_stop in
  let is_long = line_stop - line_start > longest_line in
  let first =
    if is_long && mark_first - line_start > 2 * lead then character_start file (mark_first - lead)
    else line_start in
  let last = character_start file (min line_stop (first + longest_line)) in
  let mark_last = max mark_first (min place.stop last) in
  let out = buffer.new longest_line in
  if first > line_start then buffer.add_string out ellipsis;
  let cut = buffer.length out in
  let before = add_range out file first mark_first in
  let marked = add_range out file mark_first mark_last in
  let _ = add_range out file mark_last last in
  if last < line_stop then buffer.add_string out ellipsis;
  {line_index = index; line_number = snd (source_map.file_and_line file line_start);
   shown = buffer.contents out; mark_start = cut + before; mark_width = max 1 marked};;

(* Generators put an action's braces as parentheses, and the sign of [$1] as a letter. *)
let stands_for made written =
  made == written || written == '$' || made == '(' && written == '{'
  || made == ')' && written == '}';;

(* Generated text is shown as its author wrote it, if that file still has the same words there. *)
let as_written place =
  let length = place.stop - place.start and made = source_map.text place.source in
  let has_same_words written offset =
    let rec agree_from i =
      i == length || stands_for made.[place.start + i] written.[offset + i] && agree_from (i + 1) in
    place.stop <= string_length made && offset + length <= string_length written && agree_from 0 in
  match source_map.original place.source place.start with
    Some (file, offset) when length > 0 && has_same_words (source_map.text file) offset ->
      {source = file; start = offset; stop = offset + length}
  | _ -> place;;

let rows generated =
  let place = as_written generated in
  let first = source_map.line_index place.source place.start
  and last = source_map.line_index place.source (max place.start (place.stop - 1)) in
  let is_blank index =
    let (line_start, line_stop) = source_map.line_bounds place.source index in
    skip_indentation (source_map.text place.source) line_start line_stop = line_stop in
  let middle =
    match last - first with
      0 | 1 -> []
    | 3 -> [first + 1; first + 2]
    | _ -> [first + 1] in
  let rest = find_all (fun index -> not is_blank index) middle in
  map (row place) (if last = first then [first] else first :: rest @ [last]);;
