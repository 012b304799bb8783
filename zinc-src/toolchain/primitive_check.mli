(* Holds the primitives that a program uses against those of the runtime that it will run on. The
   built-in ones are those of the runtime that zinc itself runs on. *)

(* The names that an image uses, and that are not built in. *)
value not_built_in : string -> string list;;

(* [require session own image] reports each primitive that is missing, has another arity, or is both
   built in and one of [own], and then raises [diagnostic.Error] for the last. *)
value require : units.session -> (string * int) list -> string -> unit;;

(* Only warns: a portable image may be meant for a runtime that has other primitives. *)
value advise : units.session -> string -> unit;;
