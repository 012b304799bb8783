(* Modules that use each other have no order in which they could run one after another. So their
   initialisers are ordered singly. *)

(* All the initialisers of these objects: in the order given, except that each follows those that
   compute the globals which its own code reads. What the functions that it calls read is not
   considered, and neither are other objects. *)
value initialisers : objfile.t list -> (objfile.t * objfile.initialiser) list;;
