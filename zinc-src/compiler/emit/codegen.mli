(* From the flat language to relocatable code. *)

(* [program digest imports p]: [digest] is that of the module's own interface, and [imports] are the
   interfaces that it was compiled against. Raises [diagnostic.Error] if the module passes a limit
   of the image format. *)
value program : string -> objfile.stamp list -> flat.program -> objfile.t;;
