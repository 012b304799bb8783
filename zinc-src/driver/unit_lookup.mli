(* Which module a name means. A module joins the session, and gets its unit name, when it is first
   found; nothing is read yet. *)

(* The session's search path, with these folders first. *)
value path : units.session -> string list -> search.path;;

(* The module of a source named on the command line. *)
value of_file : units.session -> string -> units.t;;

(* The module of files that a search has found. *)
value of_found : units.session -> search.found -> units.t;;

(* The module that a name means, searching these folders first. *)
value named : units.session -> string list -> string -> units.t option;;

(* [mentioned session user directories name] is the other module that a source of [user] means by
   this name, after its [#directory] phrases. *)
value mentioned : units.session -> units.t -> string list -> string -> units.t option;;

(* Whether a unit name is of the library. *)
value is_standard : string -> bool;;

(* The library's module with this unit name, if it is the name of one. *)
value in_library : units.session -> string -> units.t option;;

(* By unit name: a module of the library, or one that has been met. *)
value known : units.session -> string -> units.t option;;

(* [resolve session user name] is the module that [user] knows by that unit name. *)
value resolve : units.session -> units.t -> string -> units.t option;;

(* From now on, the module's files make a new module, with another unit name. *)
value forget : units.session -> units.t -> unit;;
