(* From offsets to lines, columns and file bytes, by binary search in sorted tables. *)

type directive = {from_offset : int; first_line : int; in_file : string};;

(* How much text lies before an offset that splits no character. *)
type tally = {at_offset : int; characters : int; utf16_units : int};;

type t =
  {path : string;
   contents : string;
   kind : encoding.t;
   stored : storage;
   mutable line_starts : int vect;              (* empty until a position is asked for *)
   mutable tallies : tally vect;                (* likewise *)
   mutable directives : directive vect;         (* ascending; only the first few are in use *)
   mutable directive_count : int;
   read_original : string -> t option;
   originals : (string, t option) table.t};;

let make path contents kind stored read =
  {path = path; contents = contents; kind = kind; stored = stored; line_starts = [||];
   tallies = [||];
   directives = [|{from_offset = 0; first_line = 1; in_file = path}|]; directive_count = 1;
   read_original = read; originals = table.new 0};;

let name file = file.path
and text file = file.contents
and text_encoding file = file.kind;;

(* How many of the ascending keys [key 0] ... [key (count - 1)] are at most [limit]. *)
let count_up_to (limit : int) key count =
  let rec search low high =
    if low >= high then low
    else
      let middle = (low + high) / 2 in
      if key middle <= limit then search (middle + 1) high else search low middle in
  search 0 count;;

let line_starts file =
  if vect_length file.line_starts = 0 then begin
    let contents = file.contents in
    let rec scan offset starts =
      if offset < 0 then 0 :: starts
      else scan (offset - 1) (if contents.[offset] == '\n' then offset + 1 :: starts else starts) in
    file.line_starts <- vect_of_list (scan (string_length contents - 1) [])
  end;
  file.line_starts;;

let clamp file offset = max 0 (min offset (string_length file.contents));;

let line_index file offset =
  let starts = line_starts file in
  count_up_to (clamp file offset) (fun index -> starts.(index)) (vect_length starts) - 1;;

let line_bounds file index =
  let starts = line_starts file in
  let is_last = index + 1 = vect_length starts in
  starts.(index), (if is_last then string_length file.contents else starts.(index + 1) - 1);;

let rec count_on file from limit =
  if from.at_offset >= limit then from
  else
    let (code, size) = encoding.decode file.kind file.contents from.at_offset in
    count_on file
      {at_offset = from.at_offset + size; characters = from.characters + 1;
       utf16_units = from.utf16_units + (if code > 0xFFFF then 2 else 1)}
      limit;;

(* Counting starts from a tally made beforehand, so that it is quick even on a huge line. *)
let tally_spacing = 64;;

let tally_at file offset =
  if file.kind <> encoding.Utf8 then {at_offset = offset; characters = offset; utf16_units = offset}
  else begin
    if vect_length file.tallies = 0 then begin
      let latest = ref {at_offset = 0; characters = 0; utf16_units = 0} in
      let next index = latest := count_on file !latest (index * tally_spacing); !latest in
      file.tallies <- init_vect (string_length file.contents / tally_spacing + 1) next
    end;
    count_on file file.tallies.(offset / tally_spacing) offset
  end;;

let column file offset =
  let (start, _) = line_bounds file (line_index file offset) in
  1 + (tally_at file (clamp file offset)).characters - (tally_at file start).characters;;

(* A text that is read again meets its directives again; they are recorded once. *)
let set_line file offset line named =
  let count = file.directive_count in
  let latest = file.directives.(count - 1) in
  if offset > latest.from_offset || count = 1 then begin
    if count = vect_length file.directives then
      file.directives <- concat_vect file.directives file.directives;
    let in_file = match named with Some path -> path | None -> latest.in_file in
    file.directives.(count) <- {from_offset = offset; first_line = line; in_file = in_file};
    file.directive_count <- count + 1
  end;;

let has_directives file = file.directive_count > 1;;

let file_and_line file offset =
  let start index = file.directives.(index).from_offset in
  let found = file.directives.(count_up_to (clamp file offset) start file.directive_count - 1) in
  found.in_file, found.first_line + line_index file offset - line_index file found.from_offset;;

let offset_at file line wanted_column =
  if line < 1 || line > vect_length (line_starts file) then None
  else
    let (start, stop) = line_bounds file (line - 1) in
    let rec walk offset remaining =
      if remaining = 0 then Some (file, offset)
      else if offset >= stop then None
      else walk (offset + snd (encoding.decode file.kind file.contents offset)) (remaining - 1) in
    walk start (wanted_column - 1);;

let original file offset =
  let (path, line) = file_and_line file offset in
  if path = file.path then None
  else
    match table.find_or_add file.originals path (fun () -> file.read_original path) with
      Some other -> offset_at other line (column file offset)
    | None -> None;;

let file_offset file offset =
  let ends = file.stored.crlf_ends and offset = clamp file offset in
  let returns = count_up_to (offset - 1) (fun index -> ends.(index)) (vect_length ends) in
  file.stored.first_byte
  + (if file.stored.utf16 then 2 * ((tally_at file offset).utf16_units + returns)
     else offset + returns);;
