(* The modules and files that the toplevel can name: those on disk, and those made of phrases. *)

type t;;

value new : units.session -> t;;

(* An environment for the phrases of a new module of this name, with [toplevel] open. *)
value environment : t -> string -> type_env.t;;

(* From now on, that name means this module. *)
value publish : t -> type_env.t -> unit;;

(* [load_object modules file run] gives the module of an object file to [run]. From then on its name
   means that module. [top_versions] says when it keeps the types of an earlier one. *)
value load_object : t -> string -> (units.t -> unit) -> unit;;

(* The same for a file of phrases, which the function runs in the environment that it is given. *)
value load : t -> live_code.t -> string -> (type_env.t -> unit) -> unit;;

(* Whether modules show what their interfaces hide. *)
value reveal : t -> bool -> unit;;

value add_folder : t -> string -> unit
and folders : t -> string list;;

(* [find_file modules suffix name] searches the working folder and then the others, adding the
   suffix if it is missing. A name that is not found is returned for its reader to refuse. *)
value find_file : t -> string -> string -> string;;

(* What a unit declares, if the session has met it. *)
value contents : t -> string -> namespace.t option;;

(* Every module name, with its contents if they can be had without compiling anything. *)
value catalogue : t -> (string * namespace.t option) list;;
