(* Kinds of source file. The driver knows no suffix of a source: a tool gives it a table of kinds,
   so that zincc holds no generator and no other front end. That of zinc is [source_table.kinds]. *)

(* How to read the interface that a file holds. *)
type interface_reader == pipeline.job -> source.t -> signature.t;;

(* How to read the implementation that a file holds. *)
type implementation_reader =
  {(* Checks it against its interface, or infers one. *)
   front_end : pipeline.job -> signature.t option -> source.t -> lambda.program * signature.t;
   (* That interface with all that it hides, for the toplevel. The file is known to compile. *)
   reveal : pipeline.job -> signature.t -> source.t -> signature.t};;

(* Makes the text of a .ml file from another file. The first argument receives warnings. *)
type translation == (diagnostic.t -> unit) -> source.t -> source.t;;

(* For a specification, from which a tool may have written a .ml file: see [provenance]. The last
   three look at the bytes of such a file. *)
type generator =
  {translate : translation;
   (* Whether a tool wrote it, for any target. This is asked only if a specification is at hand. *)
   is_generated : string -> bool;
   (* The path of its specification, if it tells. This is asked of every .ml file. *)
   origin : string -> string option;
   (* Whether it is ZINC, and was made from the text that this specification has now. *)
   is_current : source.t -> string -> bool};;

(* The modules of another language have a way of their own to name each other, and each stands apart
   from ZINC files of its name. When ZINC code names a module, such a file is the last resort,
   unless the function says that it is what the name means. *)
type language = Zinc | Other of (string -> bool);;

(* A file holds one half of a module, or both. With both, it ignores any other interface. *)
type t =
  {suffix : string;
   declares : interface_reader option;
   defines : implementation_reader option;
   generator : generator option;
   language : language};;

value ml : t
and mli : t;;

(* For a file that stands for the text of a .ml file. *)
value translated : translation -> implementation_reader;;

(* The rest consult a table. Where a module has files of several kinds, the earlier kind wins,
   unless its file was generated. *)

(* By its suffix, in either case. *)
value of_file : t list -> string -> t option;;

(* The suffixes of the kinds that hold an interface alone, and of those that hold an
   implementation in ZINC. *)
value interface_suffixes : t list -> string list
and implementation_suffixes : t list -> string list;;

(* Whether this file holds an interface and nothing else; and whether it holds both halves. *)
value is_interface : t list -> string -> bool
and is_whole_module : t list -> string -> bool;;

value is_other_language : t list -> string -> bool;;

(* The readers for a file. One of no known kind is read as ZINC. *)
value interface_in : t list -> string -> interface_reader
and implementation_in : t list -> string -> implementation_reader;;
