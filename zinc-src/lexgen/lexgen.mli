(* The lexer generator, as other programs call it. *)

(* [to_zinc warn spec output_name] is the text of a ZINC module; its line directives call it
   [output_name]. Raises [diagnostic.Error]. *)
value to_zinc : (diagnostic.t -> unit) -> source.t -> string -> string;;
