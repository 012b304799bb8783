(* Keeps a generated .ml file from standing in for a specification that it does not match. A file
   that no tool wrote is left alone, and so is one whose specification cannot be found. *)

(* The module, with the specification in the place of such a file. A specification that holds both
   halves of a module takes the place of both generated files, current or not. *)
value settle : search.path -> search.found -> search.found;;

(* The phrases that a file stands for. The function receives warnings. *)
value phrases : search.path -> (diagnostic.t -> unit) -> string -> source.t;;
