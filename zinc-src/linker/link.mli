(* The linker. *)

(* The bytes of an image that runs these modules in this order, without what none of them uses.
   Raises [diagnostic.Error] if a module is missing, given twice or given after one that uses it,
   or if two were compiled against different versions of an interface. *)
value program : objfile.t list -> string;;
