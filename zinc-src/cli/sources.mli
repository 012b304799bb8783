(* The sources of one command of zinc, in either language. *)

type t;;

(* For what is the same in every command, such as the suffixes. *)
value tool : building.tool;;

(* [common_flags.for_sources], and the choice of RML's dialect. *)
value flags : options.flag list;;

(* These obey the [flags]. The second is for compiling modules one by one. *)
value start : options.t -> t
and start_separately : options.t -> t
and start_unoptimized : options.t -> t;;

value session : t -> units.session
and rml_modules : t -> rml_modules.t;;

(* What an RML program is to say of its run. *)
value trace : t -> rml_tracing.mode -> unit;;

value is_rml : string -> bool;;

(* The module of the source that the command is about. *)
value root : t -> string -> units.t;;

(* The image of a program, from its main source; and its objects, as [link.with_mutual] takes
   them. *)
value image : t -> string -> string
and objects : t -> string -> objfile.t list * objfile.t list;;

(* Checks a source, writing nothing, and gives the text of its interface. *)
value check : options.t -> string -> string;;
