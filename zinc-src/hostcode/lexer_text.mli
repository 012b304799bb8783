(* The text of a generated file, with line directives around what comes from the specification. *)

type t;;

(* Takes the name by which directives return to the generated file. OCaml and C++ differ from ZINC
   in how they read these names, and count columns in bytes. *)
value new : string -> t
and new_ocaml : string -> t
and new_cpp : string -> t;;

value add : t -> string -> unit
and add_all : t -> string list -> unit;;

(* [quote out place shift text] adds text on lines of its own, so that a compiler finds it [shift]
   columns after the start of [place]. *)
value quote : t -> location.t -> int -> string -> unit;;

value contents : t -> string;;

(* The pattern for a set of bytes, with a leading bar. It is the same in ZINC and in OCaml. *)
value char_pattern : charset.t -> string;;

(* How many bytes come before a place on its line. *)
value byte_column : location.t -> int;;

(* [unused_stem stem file] is [stem] with as many primes after it as it takes for no name in the
   file to begin that way. *)
value unused_stem : string -> source.t -> string;;
