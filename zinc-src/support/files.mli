(* Whole files. A failure raises [diagnostic.Error], naming the file and the cause. *)

(* A folder does not count as a file that exists. *)
value exists : string -> bool
and is_regular : string -> bool
and is_folder : string -> bool;;

value read : string -> string;;

(* [write path contents] writes the file whole or not at all. *)
value write : string -> string -> unit
and write_executable : string -> string -> unit;;
