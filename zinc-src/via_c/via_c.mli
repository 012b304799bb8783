(* The C back end: from a linked image to C for one of four schemes (docs/using/via-c.md). *)

(* The default comes first. *)
value schemes : string list;;

(* [whole] is one C file. [files] hold the same code, divided so that they compile side by side. *)
type text = {whole : string; files : string list};;

(* [translate scheme image] raises [diagnostic.Error] if the program loads code as it runs. *)
value translate : string -> string -> text;;
