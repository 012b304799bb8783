(* From the text of a grammar file to its parts. Raises [diagnostic.Error] at the first fault. *)

value file : mly.host -> source.t -> mly.t;;
