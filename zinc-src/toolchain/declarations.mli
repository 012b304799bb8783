(* Where a program declares its primitives. Compiled code does not say, so the sources are parsed
   again. *)

type t = {name : string; arity : int; at : location.t};;

(* Those in the sources that the session has read. *)
value in_sources : units.session -> t list;;

(* Those in the sources that lie beside the objects that it has read, and may since have changed. *)
value beside_objects : units.session -> t list;;
