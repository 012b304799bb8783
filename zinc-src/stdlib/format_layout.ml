(* Line breaking, once lengths are known. *)

let new write =
  {write = write; margin = 78; max_indent = 68; column = 0; line_indent = 0; line_is_fresh = true;
   skip_next = false; boxes = []; tables = []};;

let restart page =
  page.column <- 0;
  page.line_indent <- 0;
  page.skip_next <- false;
  page.boxes <- [];
  page.tables <- [];;

let room page = page.margin - page.column;;

let blanks = "                                                                ";;

let rec write_blanks page count =
  if count > 0 then begin
    let some = min count (string_length blanks) in
    page.write blanks 0 some;
    write_blanks page (count - some)
  end;;

let skip_columns page count =
  page.column <- page.column + count;
  write_blanks page count;;

let break_line page wanted =
  page.write "\n" 0 1;
  page.line_is_fresh <- true;
  page.line_indent <- min wanted page.max_indent;
  page.column <- 0;
  skip_columns page page.line_indent;;

let innermost page =
  match page.boxes with
  | box :: _ -> box
  | [] -> {kind = Filling; indent = 0};;

(* A box that fits on the line is laid out as a horizontal one. *)
let open_box page kind offset length =
  let outer = innermost page in
  if page.column > page.max_indent && page.column > outer.indent && outer.kind <> Horizontal then
    break_line page outer.indent;
  let kind = if kind <> Vertical && length <= room page then Horizontal else kind in
  page.boxes <- {kind = kind; indent = page.column + offset} :: page.boxes;;

let hint page spaces offset length =
  let box = innermost page in
  let wanted = box.indent + offset in
  let breaks =
    match box.kind with
    | Horizontal -> false
    | Vertical | All_or_none -> true
    | Filling -> length > room page
    | Structured -> not page.line_is_fresh && (length > room page || wanted < page.line_indent) in
  if breaks then break_line page wanted else skip_columns page spaces;;

let tab page spaces offset =
  match page.tables with
  | [] -> ()
  | [] :: _ -> skip_columns page spaces
  | (first :: _ as stops) :: _ ->
      match find_all (fun stop -> stop >= page.column) stops with
      | next :: _ -> skip_columns page (next - page.column + spaces)
      | [] -> break_line page (first + offset);;

let obey page item length =
  match item with
  | Text s ->
      page.column <- page.column + length;
      page.line_is_fresh <- false;
      page.write s 0 (string_length s)
  | Open (kind, offset) -> open_box page kind offset length
  | Close -> (match page.boxes with _ :: (_ :: _ as outer) -> page.boxes <- outer | _ -> ())
  | Hint (spaces, offset) -> hint page spaces offset length
  | Newline -> break_line page (innermost page).indent
  | If_newline -> page.skip_next <- page.column <> page.line_indent
  | Open_table -> page.tables <- [] :: page.tables
  | Close_table -> (match page.tables with _ :: outer -> page.tables <- outer | [] -> ())
  | Set_tab ->
      begin match page.tables with
      | stops :: outer -> page.tables <- sort.merge le_int stops [page.column] :: outer
      | [] -> ()
      end
  | Tab (spaces, offset) -> tab page spaces offset;;

(* Boxes and tables are never skipped, so that they stay balanced. *)
let place page item length =
  let skip = page.skip_next in
  page.skip_next <- false;
  match item with
  | Text _ | Hint _ | Tab _ | Newline when skip -> ()
  | _ -> obey page item length;;
