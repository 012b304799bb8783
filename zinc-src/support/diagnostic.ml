(* Building diagnostics, and laying them out:

     main.ml:2:11: error: expected `)`, found `;;`
       |
     1 | let x = (1 +
       |         - opened here
     2 |          2;;
       |           ^^
       = help: ...
*)

#open "location";;
#open "excerpt";;

type severity = Refusal | Warning;;

type mark = {place : location.t; words : string; is_main : bool};;

type t =
  {severity : severity;
   message : string;
   name : string;                               (* "" if it has none *)
   main : mark option;
   others : mark list;
   remarks : (string * string) list};;          (* a heading and a text *)

let make severity main message =
  {severity = severity; message = message; name = ""; main = main; others = []; remarks = []};;

let main_mark place words = Some {place = place; words = words; is_main = true};;

let error place message = make Refusal (main_mark place "") message
and warning place message = make Warning (main_mark place "") message
and plain_error message = make Refusal None message;;

let extended d main others remarks =
  {severity = d.severity; message = d.message; name = d.name; main = main;
   others = d.others @ others; remarks = d.remarks @ remarks};;

let note text d = extended d d.main [] ["note", text]
and help text d = extended d d.main [] ["help", text]
and also place words d = extended d d.main [{place = place; words = words; is_main = false}] [];;

let label words d =
  match d.main with
    Some mark -> extended d (main_mark mark.place words) [] []
  | None -> note words d;;

let headed d severity message name =
  {severity = severity; message = message; name = name; main = d.main; others = d.others;
   remarks = d.remarks};;

let as_error d = headed d Refusal d.message d.name
and named name d = headed d d.severity d.message name
and showing_name d = headed d d.severity (d.message ^ " [" ^ d.name ^ "]") d.name
and name_of d = d.name;;

let keep_places is_wanted d =
  {severity = d.severity; message = d.message; name = d.name; main = d.main; remarks = d.remarks;
   others = find_all (fun mark -> is_wanted mark.place) d.others};;

let without_help d =
  {severity = d.severity; message = d.message; name = d.name; main = d.main; others = d.others;
   remarks = find_all (fun (heading, _) -> heading <> "help") d.remarks};;

let fail d = raise (Error d);;

let emphasis text = "\001" ^ text ^ "\002";;

let suggest name candidates d =
  match rev (map (fun close -> "`" ^ emphasis close ^ "`") (spelling.closest name candidates)) with
    [] -> d
  | [only] -> help ("did you mean " ^ only ^ "?") d
  | last :: rest -> help ("did you mean " ^ lists.join ", " (rev rest) ^ " or " ^ last ^ "?") d;;

let main_place d = match d.main with Some mark -> Some mark.place | None -> None;;

let headline d =
  let words = buffer.new 80 in
  for offset = 0 to string_length d.message - 1 do
    match d.message.[offset] with '\001' | '\002' -> () | c -> buffer.add_char words c
  done;
  buffer.contents words;;

(* Layout. A style is the parameter of a terminal's "select graphic rendition" sequence. *)

type page = {out : buffer.t; coloured : bool; main_style : string; gutter : int};;

let plain = "0" and bold = "0;1" and margin_style = "0;1;34" and emphasis_style = "0;1;35";;

let set_style page style =
  if page.coloured then buffer.add_string page.out ("\027[" ^ style ^ "m");;

(* Messages quote names and paths that may hold any byte, so all text passes through here. A further
   line of the text starts with [indent] spaces. *)
let add_indented page style indent text =
  let rec add offset =
    if offset < string_length text then begin
      let (code, size) = encoding.decode encoding.Utf8 text offset in
      begin match text.[offset] with
        '\001' -> set_style page emphasis_style
      | '\002' -> set_style page style
      | ' ' when offset + 1 < string_length text && text.[offset + 1] == '\n' -> ()
      | '\n' -> buffer.add_string page.out ("\n" ^ make_string indent ' ')
      | _ -> encoding.add_utf8 page.out (encoding.printable code)
      end;
      add (offset + size)
    end in
  if style <> plain then set_style page style;
  add 0;
  if style <> plain then set_style page plain;;

let add page style text = add_indented page style 2 text;;

let end_line page = buffer.add_char page.out '\n';;

let add_margin page number sign =
  add page margin_style (make_string (page.gutter - string_length number) ' ' ^ number ^ sign);;

let file_of mark = fst (source_map.file_and_line mark.place.source mark.place.start);;

let position_of mark =
  let (file, line) = source_map.file_and_line mark.place.source mark.place.start in
  let column = source_map.column mark.place.source mark.place.start in
  file ^ ":" ^ string_of_int line ^ ":" ^ string_of_int column;;

let add_underline page mark row words =
  let style = if mark.is_main then page.main_style else margin_style in
  add_margin page "" " |";
  add page plain (make_string (1 + row.mark_start) ' ');
  add page style (make_string row.mark_width (if mark.is_main then '^' else '-'));
  if words <> "" then
    add_indented page style (page.gutter + row.mark_start + row.mark_width + 4) (" " ^ words);
  end_line page;;

(* A line that was just shown for another mark is not shown again. *)
let add_line page previous row =
  let (repeated, gap) =
    match previous with
      None -> false, false
    | Some above ->
        above.line_index = row.line_index && above.shown = row.shown,
        row.line_index > above.line_index + 1 in
  if gap then (add page margin_style "..."; end_line page);
  if not repeated then begin
    add_margin page (string_of_int row.line_number) " |";
    if row.shown <> "" then add page plain (" " ^ row.shown);
    end_line page
  end;;

let rec insert_row (mark, row, words) = function
    (_, above, _) as first :: rest
    when (above.line_index, above.mark_start) <= (row.line_index, row.mark_start) ->
      first :: insert_row (mark, row, words) rest
  | later -> (mark, row, words) :: later;;

(* The marks of one file, from top to bottom. A mark's words go beside its last row. *)
let add_excerpt page marks =
  let rec collect mark sorted = function
      [] -> sorted
    | row :: rest ->
        collect mark (insert_row (mark, row, (if rest = [] then mark.words else "")) sorted) rest in
  let show previous (mark, row, words) =
    add_line page previous row;
    add_underline page mark row words;
    Some row in
  add_margin page "" " |";
  end_line page;
  let sorted = it_list (fun sorted mark -> collect mark sorted (rows mark.place)) [] marks in
  let _ = it_list show None sorted in
  ();;

let rec add_excerpts page = function
    [] -> ()
  | first :: _ as marks ->
      let beside mark = mark.place.source == first.place.source && file_of mark = file_of first in
      let (here, elsewhere) = partition beside marks in
      if not first.is_main then begin
        add_margin page "" "--> ";
        add page plain (position_of first);
        end_line page
      end;
      add_excerpt page here;
      add_excerpts page elsewhere;;

let add_remark page (heading, text) =
  add_margin page "" " = ";
  add page bold (heading ^ ": ");
  add_indented page plain (page.gutter + string_length heading + 5) text;
  end_line page;;

let render coloured d =
  let marks = match d.main with Some mark -> mark :: d.others | None -> d.others in
  let widen width row = max width (string_length (string_of_int row.line_number)) in
  let gutter = it_list (fun width mark -> it_list widen width (rows mark.place)) 1 marks in
  let (heading, style) =
    match d.severity with Refusal -> "error:", "0;1;31" | Warning -> "warning:", "0;1;33" in
  let page = {out = buffer.new 256; coloured = coloured; main_style = style; gutter = gutter} in
  (match d.main with Some mark -> add page bold (position_of mark ^ ": ") | None -> ());
  add page style heading;
  add page bold (" " ^ d.message);
  end_line page;
  add_excerpts page marks;
  do_list (add_remark page) d.remarks;
  buffer.contents page.out;;

let to_string d = render false d;;

value is_terminal : int -> bool = 1 "is_terminal";;

let wants_colour () =
  let variable name = try sys.getenv name with Not_found -> "" in
  is_terminal 2 && variable "NO_COLOR" = "" && variable "TERM" <> "dumb";;

let report d =
  prerr_string (render (wants_colour ()) d);
  flush std_err;;
