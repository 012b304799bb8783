(* The names that can be used at a site. *)

(* All that a module defines, whatever its interface hides. *)
value whole_module : debug_info.t -> string -> signature.t;;

(* The modules of the user's, by their names in sources, each with its unit name. *)
value modules : debug_info.t -> (string * string) list;;

(* An environment for the unit of this name. It sees what the phrase saw, and then what its module
   defines later. A qualified name reaches the private parts of a module, and no type of the
   user's is abstract. *)
value new_environment : debug_info.t -> string -> debug_info.surroundings -> type_env.t;;

(* One that is kept, and in which nothing is to be defined. *)
value environment : debug_info.t -> debug_info.surroundings -> type_env.t;;

(* The infix operators of a module. *)
value words : debug_info.t -> debug_info.surroundings -> vocabulary.t;;

(* A local, and how to get its value from a frame's [variables]. *)
type variable = {local : debug_info.local; read : obj.obj -> obj.obj};;

(* Those that no other hides, in the order of their binding. *)
value variables : debug_info.local list list -> variable list;;
