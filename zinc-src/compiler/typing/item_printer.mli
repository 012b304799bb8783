(* What a module declares, as the phrases of an interface. *)

(* One phrase, with its line end. The function names a type. *)
value show : (types.path -> string) -> namespace.item -> string;;

(* The same for a reader: in lines of 80 columns. *)
value show_folded : (types.path -> string) -> namespace.item -> string;;

(* The name of a value as it is written alone: an operator follows [prefix]. *)
value value_name : string -> string;;
