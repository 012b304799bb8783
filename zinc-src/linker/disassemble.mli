(* Bytecode as text. Damaged input raises [diagnostic.Error]. *)

value object_file : objfile.t -> string;;

(* Whether these bytes claim to be an image or a self-contained executable. *)
value is_image : string -> bool;;

(* [image_file name bytes] shows either of those; [name] is for the diagnostic. *)
value image_file : string -> string -> string;;
