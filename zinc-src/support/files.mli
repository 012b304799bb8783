(* Whole files. A failure raises [diagnostic.Error], naming the file and the cause. *)

value exists : string -> bool;;

value read : string -> string;;

(* [write path contents] writes the file whole or not at all. *)
value write : string -> string -> unit
and write_executable : string -> string -> unit;;
