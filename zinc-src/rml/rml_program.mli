(* What the commands do with a .rml file. Errors raise [diagnostic.Error]. *)

(* Checks the module, and the interfaces that it imports. It gives its interface as text. *)
value check : rml_modules.t -> string -> string;;

(* The program whose module [Main] is in this file, as [link.with_mutual] takes it. *)
value objects : rml_modules.t -> string -> objfile.t list * objfile.t list;;
