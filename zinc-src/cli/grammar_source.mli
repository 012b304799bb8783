(* The kind of source file [.mly], which holds both halves of a module. Each call gives a kind with
   a memory of its own: it reads a grammar, and warns about it, once for each text that it meets. *)

value kind : unit -> source_kind.t;;
