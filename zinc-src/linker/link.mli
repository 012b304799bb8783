(* The linker. *)

(* The bytes of an image that runs these modules in this order, without what none of them uses.
   Raises [diagnostic.Error] if a module is missing, given twice or given after one that uses it,
   or if two were compiled against different versions of an interface. *)
value program : objfile.t list -> string;;

(* The same, with a second list of modules, which run last and may use each other. Their globals
   must not be defined in a cycle: see [mutual_units]. *)
value with_mutual : objfile.t list -> objfile.t list -> string;;

(* [fragment slot_of result objects] is an image for a machine that is running: of one object, or of
   several that use each other. The function numbers every global that they name or define. The
   entry stores their constants, runs them, stores their aliases, and returns [result]'s value. *)
value fragment : (lambda.global -> int) -> lambda.global -> objfile.t list -> string;;
