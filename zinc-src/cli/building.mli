(* The flags and steps that zincc and zinc share. *)

value output_flag : options.flag
and depfile_flag : options.flag
and library_flag : options.flag;;

(* The flags that [start] reads. *)
value source_flags : options.flag list;;

(* What tells the two programs apart. *)
type tool = {identity : string; translator : units.translator option};;

(* [start tool separately line] *)
value start : tool -> bool -> options.t -> units.session;;

(* The image of a program, from its main source. *)
value image : units.session -> string -> string;;

(* Compiles one source, writing nothing, and prints its signature. *)
value check : units.session -> string -> unit;;
