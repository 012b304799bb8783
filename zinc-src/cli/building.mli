(* The steps that zincc and zinc share. *)

(* What tells the two programs apart. *)
type tool = {identity : string; kinds : source_kind.t list};;

(* [start tool separately line] obeys [common_flags.for_sources]. *)
value start : tool -> bool -> options.t -> units.session;;

(* The image of a program, from its main source or module. *)
value image : units.session -> string -> string
and image_of_main : units.session -> units.t -> string;;

(* What that image is linked from. *)
value objects : units.session -> string -> objfile.t list;;

(* [check] compiles one source, writing nothing, and gives the text of its signature. *)
value start_unoptimized : tool -> options.t -> units.session
and check : units.session -> string -> string;;

(* Ends a command that makes files, obeying [common_flags.depfile]. *)
value write : units.session -> options.t -> outputs.t list -> unit;;

(* [self_contained session runtime image] is an executable made from the zincrun in that file. *)
value self_contained : units.session -> string -> string -> string;;
