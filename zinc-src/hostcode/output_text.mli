(* The text of a generated file, with line directives around what comes from the specification. *)

type t;;

(* Takes the name by which directives return to the generated file. OCaml and C++ differ from ZINC
   in how they read these names, and count columns in bytes. *)
value new : string -> t
and new_ocaml : string -> t
and new_cpp : string -> t;;

(* In the place of that name, asks for a file without line directives. *)
value no_directives : string;;

value add : t -> string -> unit
and add_all : t -> string list -> unit;;

(* [quote out place shift text] adds text on lines of its own, so that a compiler finds it [shift]
   columns after the start of [place]. *)
value quote : t -> location.t -> int -> string -> unit;;

(* Quote a block of ZINC or OCaml: in parentheses, or as phrases. In ZINC the last phrase gets its
   [;;] if it lacks one. *)
value quote_expression : t -> host_code.block -> unit
and quote_phrases : t -> host_code.block -> unit;;

value contents : t -> string;;

(* A byte's code as [\ddd]. *)
value decimal_escape : int -> string;;

(* How many bytes come before a place on its line. *)
value byte_column : location.t -> int;;

(* [unused_stem stem file] is [stem] with as many primes after it as it takes for no name in the
   file to begin that way. *)
value unused_stem : string -> source.t -> string;;
