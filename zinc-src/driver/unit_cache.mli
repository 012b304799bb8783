(* A module's .zi and .zo files, and when they may be used. *)

(* Gives the digest of a module's present interface, which may take a compilation. *)
type digests == units.t -> string;;

(* For a module that has no source. A file that is unsound or out of date is an error. *)
value load_interface : digests -> units.session -> units.t -> store.interface
and load_implementation : units.session -> units.t -> store.implementation option;;

(* [check_object digests session m file compiled] refuses an object that was not compiled against
   the session's interfaces, its own included. *)
value check_object : digests -> units.session -> units.t -> string -> store.implementation -> unit;;

(* For a module whose source has these bytes. A file that is unsound or out of date is ignored. *)
value fresh_interface : digests -> units.session -> units.t -> string -> store.interface option;;

(* Likewise. The second function gives, by unit name, the object that the module would now inline
   from. *)
value fresh_implementation :
  digests -> (string -> store.implementation option) -> units.session -> units.t -> string ->
  store.implementation option;;
