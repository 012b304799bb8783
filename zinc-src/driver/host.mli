(* What the driver asks of the system, beyond [files] and the library. *)

value is_file : string -> bool          (* anything that exists and is not a folder *)
and is_folder : string -> bool;;

(* The names in a folder; none if it cannot be read. *)
value entries : string -> string list;;

(* The one spelling of a path, with links followed. The file itself need not exist. *)
value canonical : string -> string;;

(* The bytes of a regular file, and 0 for anything else. *)
value size : string -> int = 1 "file_size";;

(* [inside folder name] is the path of [name] as seen from the folder, with no needless "./". *)
value inside : string -> string -> string;;

(* [has_suffix file ".ml"] ignores the case of the file's name, as older systems did. *)
value has_suffix : string -> string -> bool;;

(* XXH3-128, as 16 bytes. *)
value digest : string -> string = 1 "digest";;

value marshal : 'a -> string = 1 "marshal"
and unmarshal : string -> 'a = 1 "unmarshal";;

value executable_path : unit -> string = 1 "executable_path";;

(* [installed "lib/zinc"] is found from the executable's place, so that the tree can be moved. *)
value installed : string -> string;;

(* [run_image image command_line] puts that program in this one's place. *)
value run_image : string -> string vect -> 'a = 2 "run_image";;
