(* Usage: make_tables DATA OUT. Writes the tables of unicode_tables.mli to the file OUT, from the
   folder DATA of the Unicode Character Database. *)

let data_folder, output_file =
  match list_of_vect sys.command_line with
  | [_; folder; file] -> (folder, file)
  | _ -> prerr_endline "Usage: make_tables DATA OUT"; exit 2;;

(* The database's files are lines of fields, parted by semicolons, with comments after a [#]. *)

let split separator text =
  let rec from first =
    let past = host_code.skip_while (fun c -> c != separator) text first in
    sub_string text first (past - first)
    :: (if past == string_length text then [] else from (past + 1)) in
  from 0;;

let records file =
  let without_blanks field = concat (split ' ' field) in
  let fields line =
    match map without_blanks (split ';' (hd (split '#' line))) with
    | [_] -> None
    | several -> Some several in
  lists.filter_map fields (split '\n' (files.read (filename.concat data_folder file)));;

let code_point digits = int_of_string ("0x" ^ digits);;

let range field =
  let bounds = split '.' field in
  (code_point (hd bounds), code_point (lists.last bounds));;

(* The ranges of each class. [classes_of] gives those that a value in the file belongs to. *)
let gather classes file classes_of =
  let add points name =
    let known = table.find_or_add classes name (fun () -> ref []) in
    known := range points :: !known in
  records file |> do_list (function
    | [points; name] -> do_list (add points) (classes_of name)
    | _ -> ());;

let category_and_groups name =
  name :: sub_string name 0 1 :: (if mem name ["Lu"; "Ll"; "Lt"] then ["LC"] else []);;

let properties =
  ["Alphabetic"; "Lowercase"; "Uppercase"; "Math"; "ID_Start"; "ID_Continue"; "XID_Start";
   "XID_Continue"; "White_Space"; "Pattern_White_Space"; "Pattern_Syntax"];;

let line names pairs =
  let numbers (first, second) = " " ^ string_of_int first ^ " " ^ string_of_int second in
  concat (lists.join " " names :: ":" :: map numbers pairs) ^ "\n";;

let class_lines () =
  let classes = table.new 256 and long_names = table.new 64 in
  gather classes "extracted/DerivedGeneralCategory.txt" category_and_groups;
  gather classes "Scripts.txt" (fun script -> [script]);
  ["DerivedCoreProperties.txt"; "PropList.txt"]
  |> do_list (fun file -> gather classes file (fun name -> intersect [name] properties));
  records "PropertyValueAliases.txt" |> do_list (function
    | "gc" :: short :: long :: _ -> table.set long_names short long
    | _ -> ());
  table.to_list classes |> map (fun (name, ranges) ->
    let names = match table.find_opt long_names name with Some long -> [long] | None -> [] in
    line (name :: names) (charset.ranges (charset.of_ranges !ranges)));;

(* The statuses C and S make up the simple folding, in which one character stays one. *)
let case_line () =
  records "CaseFolding.txt"
  |> lists.filter_map (function
       | point :: ("C" | "S") :: folded :: _ -> Some (code_point point, code_point folded)
       | _ -> None)
  |> line [unicode_tables.case_pairs];;

try
  files.write output_file
    (concat (unicode_tables.first_line :: "\n" :: class_lines () @ [case_line ()]))
with diagnostic.Error error ->
  diagnostic.report (error |> diagnostic.help "install Debian's unicode-data");
  exit 1;;
