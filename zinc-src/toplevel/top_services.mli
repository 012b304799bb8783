(* The implementation of the library's module [toplevel]. *)

(* [compiler verbose folders file] compiles a file, and says whether it could. *)
type compiler == bool -> string list -> string -> bool;;

(* Puts its functions where phrases will look for them. *)
value install : top_phrase.t -> compiler -> unit;;
