(* What the commands do with a .rml file. Errors raise [diagnostic.Error]. *)

(* Checks the module, and the interfaces that it imports. It gives its interface as text. *)
value check : rml_modules.t -> string -> string;;

(* The image of the program whose module [Main] is in this file. *)
value image : rml_modules.t -> string -> string;;
