(* The conventions of OCaml's generators. *)

#open "location";;

let notation_version = "4.13.1";;

let answer text = print_string text; raise (Done 0);;

let misused name usage status complaint =
  prerr_string (name ^ ": " ^ complaint ^ ".\n" ^ usage);
  raise (Done status);;

let file_and_line place =
  let (file, line) = source_map.file_and_line place.source place.start in
  concat ["File \""; file; "\", line "; string_of_int line];;

let is_long_flag word = strings.begins_with word "--" && word <> "--" && word <> "--help";;

let perform (report : diagnostic.t -> unit) action =
  let failed problem = report problem; 2 in
  try action (); 0 with
  | Done status -> status
  | diagnostic.Error problem -> failed problem
  | sys.Sys_error cause -> failed (diagnostic.plain_error cause)
  | Out_of_memory -> failed (diagnostic.plain_error "out of memory or stack");;
