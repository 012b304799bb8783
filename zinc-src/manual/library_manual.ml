(* Makes the library's manual, in Markdown, from its interfaces:

       zinc run library_manual.ml FOLDER OUTPUT

   An interface is read as paragraphs, between blank lines. A comment that opens a paragraph
   describes the declarations in the rest of it, and in a comment [x] is code. Whatever is described
   as "Internal:" is left out. *)

value list_folder : string -> string list = 1 "list_folder"
and read_file : string -> string = 1 "read_file"
and replace_file : string -> string -> int -> unit = 3 "replace_file";;

type paragraph = {prose : string list; code : string list};;

let open_by_default =
  ["io"; "eq"; "int"; "float"; "ref"; "pair"; "list"; "vect"; "char"; "string"; "bool"; "exc";
   "stream"];;

(* Strings. *)

let between s start stop = sub_string s start (stop - start);;

let holds s i part =
  i + string_length part <= string_length s && sub_string s i (string_length part) = part;;

let rec position part s i =
  if i >= string_length s then None
  else if holds s i part then Some i
  else position part s (i + 1);;

let rec lines_from text start =
  match position "\n" text start with
  | Some stop -> between text start stop :: lines_from text (stop + 1)
  | None -> [between text start (string_length text)];;

let trim s =
  let rec first i = if i < string_length s && s.[i] = ' ' then first (i + 1) else i in
  let start = first 0 in
  let rec last i = if i > start && s.[i - 1] = ' ' then last (i - 1) else i in
  between s start (last (string_length s));;

let join separator = function
  | [] -> ""
  | first :: rest -> concat (first :: map (fun s -> separator ^ s) rest);;

(* Reading an interface. *)

(* The lines of a comment whose opening has been dropped, and the lines after it. *)
let rec read_comment = function
  | [] -> failwith "a comment is not closed"
  | line :: rest when filename.check_suffix line "*)" ->
      [trim (filename.chop_suffix line "*)")], rest
  | line :: rest -> let others, rest = read_comment rest in trim line :: others, rest;;

(* How a value is bound to a primitive is no business of its users. *)
let without_binding line =
  let rec from i =
    match position " = " line i with
    | Some at when position " \"" line (at + 3) = Some (at + 4) ->
        between line 0 at ^ (if filename.check_suffix line ";;" then ";;" else "")
    | Some at -> from (at + 1)
    | None -> line in
  from 0;;

let rec read_code = function
  | [] -> [], []
  | "" :: rest -> [], rest
  | line :: rest -> let others, rest = read_code rest in without_binding line :: others, rest;;

let rec paragraphs = function
  | [] -> []
  | "" :: rest -> paragraphs rest
  | line :: rest as lines ->
      let prose, rest =
        if holds line 0 "(*" then read_comment (between line 2 (string_length line) :: rest)
        else [], lines in
      let code, rest = read_code rest in
      {prose = prose; code = code} :: paragraphs rest;;

let is_internal paragraph =
  match paragraph.prose with
  | first :: _ -> holds first 0 "Internal:" || holds first 0 "Internal."
  | [] -> false;;

(* Writing Markdown. *)

(* The outermost square brackets become backquotes. What is between backquotes stays as it is. *)
let markdown text =
  let out = buffer.new (string_length text) and depth = ref 0 and quoted = ref false in
  for i = 0 to string_length text - 1 do
    match text.[i] with
    | '`' -> quoted := not !quoted; buffer.add_char out '`'
    | '[' when not !quoted -> buffer.add_char out (if !depth = 0 then '`' else '['); incr depth
    | ']' when not !quoted -> decr depth; buffer.add_char out (if !depth = 0 then '`' else ']')
    | c -> buffer.add_char out c
  done;
  if !depth <> 0 || !quoted then failwith ("unbalanced code in the comment: " ^ text);
  buffer.contents out;;

(* A manual shows a declaration, then says what it is for. *)
let blocks paragraph =
  (if paragraph.code = [] then [] else [join "\n" ("```ocaml" :: paragraph.code @ ["```"])])
  @ (if paragraph.prose = [] then [] else [markdown (join "\n" paragraph.prose)]);;

(* The name and the text of a module's section, unless it is internal. *)
let section folder name =
  let path = filename.concat folder (name ^ ".mli") in
  try
    match paragraphs (lines_from (read_file path) 0) with
    | first :: _ when is_internal first -> []
    | all ->
        let shown = find_all (fun paragraph -> not is_internal paragraph) all in
        [name, join "\n\n" (("## " ^ name) :: flat_map blocks shown)]
  with Failure cause -> failwith (path ^ ": " ^ cause);;

let links sections = join ", " (map (fun (name, _) -> "[" ^ name ^ "](#" ^ name ^ ")") sections);;

let manual folder =
  let names =
    list_folder folder
    |> find_all (fun file -> filename.check_suffix file ".mli")
    |> map (fun file -> filename.chop_suffix file ".mli") in
  let opened = flat_map (section folder) (intersect open_by_default names)
  and others = flat_map (section folder) (subtract names open_by_default) in
  let head =
    ["# The ZINC library";
     "Open by default, and searched in this order: " ^ links opened ^ ".";
     "Reached as `m.name`, or after `#open \"m\"`: " ^ links others ^ "."] in
  join "\n\n" (head @ map snd (opened @ others)) ^ "\n";;

let stop status message = prerr_endline message; exit status;;

match list_of_vect sys.command_line with
| [_; folder; output] ->
    begin try replace_file output (manual folder) 0o666 with
    | Failure cause -> stop 1 cause
    | sys.Sys_error cause -> stop 1 cause
    end
| _ -> stop 2 "usage: library_manual FOLDER OUTPUT";;
