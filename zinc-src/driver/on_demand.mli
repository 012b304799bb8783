(* Compiles each module of a session when it is first needed, and only once. *)

value interface : units.session -> units.t -> store.interface;;

(* [None] if the module is an interface alone. *)
value implementation : units.session -> units.t -> store.implementation option;;

(* What a front end needs to read a source of this module. *)
value new_job : units.session -> units.t -> pipeline.job;;

(* As the text of an interface of this module. *)
value show_signature : units.session -> units.t -> signature.t -> string;;
