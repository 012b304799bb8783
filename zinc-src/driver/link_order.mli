(* Which modules make up a program, and in which order they run: each after those whose values it
   uses and, where that allows, after those that it only mentions. *)

(* A main module, with every module that it needs. *)
value of_main : units.session -> units.t -> objfile.t list;;

(* The same. The function says, by unit name, which may use each other: see [link.with_mutual]. *)
value with_mutual : units.session -> (string -> bool) -> units.t -> objfile.t list;;

(* These objects, with the modules of the library that they need. The function is asked, by unit
   name, for any other that they use or mention. *)
value of_objects :
  units.session -> (string -> store.implementation option) -> store.implementation list ->
  objfile.t list;;
