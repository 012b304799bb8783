(* Whole files, through the runtime's primitives. *)

value read_file : string -> string = 1 "read_file"
and replace_file : string -> string -> int -> unit = 3 "replace_file"
and file_kind : string -> int = 1 "file_kind";;

let absent = 0 and regular = 1 and folder = 2;;

let is_regular path = file_kind path = regular
and is_folder path = file_kind path = folder;;

let exists path = let kind = file_kind path in kind <> absent && kind <> folder;;

(* The cause begins with the file's name. *)
let refuse verb cause = diagnostic.fail (diagnostic.plain_error ("cannot " ^ verb ^ " " ^ cause));;

let refuse_folder verb path = if is_folder path then refuse verb (path ^ ": it is a folder");;

let read path =
  try read_file path with sys.Sys_error cause -> refuse_folder "read" path; refuse "read" cause;;

let replace permissions path contents =
  refuse_folder "write" path;
  try replace_file path contents permissions with sys.Sys_error cause -> refuse "write" cause;;

(* The umask narrows these permissions. *)
let write path contents = replace 0o666 path contents
and write_executable path contents = replace 0o777 path contents;;
