(* What the driver asks of the system. *)

type kind = Missing | Regular | Folder | Special;;

value file_kind : string -> kind = 1 "file_kind"
and list_folder : string -> string list = 1 "list_folder"
and real_path : string -> string = 1 "real_path";;

let is_file path =
  match file_kind path with
    Regular | Special -> true
  | Missing | Folder -> false;;

let is_folder path = file_kind path = Folder;;

let entries folder = try list_folder folder with sys.Sys_error _ -> [];;

let inside folder name =
  if folder = "." || name <> "" && name.[0] = '/' then name else filename.concat folder name;;

let canonical path =
  try real_path path with sys.Sys_error _ ->
    try inside (real_path (filename.dirname path)) (filename.basename path) with
      sys.Sys_error _ -> path;;

let has_suffix file suffix =
  let start = string_length file - string_length suffix in
  let rec same_from i =
    i = string_length suffix
    || strings.lower file.[start + i] = suffix.[i] && same_from (i + 1) in
  start >= 0 && same_from 0;;

(* A copy of zinc that lies only in memory is started under the path of the original. *)
let installed path =
  let program = try executable_path () with sys.Sys_error _ -> sys.command_line.(0) in
  filename.concat (filename.dirname (filename.dirname program)) path;;
