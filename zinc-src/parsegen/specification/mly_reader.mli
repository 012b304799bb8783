(* [read warn host file] is the grammar in a file whose code is in that language. With [mly.Zinc] it
   allows all that camlyacc or ocamlyacc does; with [mly.Ocaml] it refuses what ocamlyacc refuses.
   Raises [diagnostic.Error] at the first fault. *)
value read : (diagnostic.t -> unit) -> mly.host -> source.t -> grammar.t;;
