(* Self-contained executables: a copy of zincrun that holds an image
   (docs/internals/bytecode.md). *)

(* [make runtime image] *)
value make : string -> string -> string;;

(* The image that the bytes hold, if they are such an executable, of this or an earlier release.
   Raises [wire.Malformed] if it is cut short. *)
value image_of : string -> string option;;

(* [section runtime name] is the contents of that section of an ELF file, or "" if it has none.
   Raises [wire.Malformed]. *)
value section : string -> string -> string;;
