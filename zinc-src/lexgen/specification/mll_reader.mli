(* [read warn host file] reads a specification in either dialect, with its code in the language
   [host]. Raises [diagnostic.Error]. *)
value read : (diagnostic.t -> unit) -> mll.host -> source.t -> mll.t;;
