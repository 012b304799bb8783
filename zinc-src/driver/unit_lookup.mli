(* Which module a name means. A module joins the session, and gets its unit name, when it is first
   found; nothing is compiled yet. *)

(* The session's search path, with these folders first. *)
value path : units.session -> string list -> search.path;;

(* The module of a source named on the command line. *)
value of_file : units.session -> string -> units.t;;

(* [of_text session name text] is a module of the working folder whose source is in no file.
   Messages call that source <name>. *)
value of_text : units.session -> string -> string -> units.t;;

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

(* For the toplevel, which puts new versions of modules in the session's tables. *)

(* [new_module session name given found] is in no table yet. *)
value new_module : units.session -> string -> bool -> search.found -> units.t;;

(* The key in [by_place]. *)
value place_key : units.session -> search.found -> string;;

(* A unit name that is not in use: the module's bare name if possible, and one that never is. *)
value fresh_name : units.session -> search.found -> string
and numbered_name : units.session -> search.found -> string;;
