(* What the phrases of a module have defined and opened so far. It lasts from phrase to phrase. *)

type t;;

(* The other modules: see [infer.context]. *)
type world =
  {module_named : string -> location.t -> signature.t option;
   unit_named : string -> signature.t;
   known_modules : unit -> string list;
   add_folder : string -> unit;
   report_warning : diagnostic.t -> unit};;

(* The modules open by default, in the order of search. [builtin] comes after them. *)
value default_modules : string list;;

(* For the interface of a unit, and for its implementation given that interface. *)
value of_interface : world -> string -> t
and of_implementation : world -> string -> signature.t option -> t;;

value world : t -> world
and unit_name : t -> string
and interface : t -> signature.t option
and own : t -> namespace.t
and state : t -> unifier.t;;

(* The name of a module in sources, from its unit name. *)
value module_name : string -> string;;

value is_library_unit : string -> bool;;

(* ---- Modules ---- *)

(* Where a qualified name is looked for; nowhere if there is no such module. *)
value spaces_of_module : t -> string -> location.t -> namespace.t list;;

(* Where an unqualified name is looked for, in order. *)
value visible_spaces : t -> namespace.t list;;

(* The modules that qualified names have mentioned. *)
value mentioned : t -> (string * signature.t) list;;

(* Says whether there is such a module. *)
value open_module : t -> string -> location.t -> bool;;

value close_module : t -> string -> unit;;

(* The open modules, in the order of search. *)
value opened : t -> signature.t list
and set_opened : t -> signature.t list -> unit;;

(* Asks the world again for the modules whose names pass the test, those that are open too. *)
value refresh_modules : t -> location.t -> (string -> bool) -> unit;;

(* ---- Names ---- *)

type meaning = Constructor of types.constructor | Global of types.global | Unbound;;

(* A constructor hides any value of its name. *)
value meaning_in : namespace.t list -> string -> meaning
and label_in : namespace.t list -> string -> types.label option
and type_in : namespace.t list -> string -> namespace.declaration option;;

(* The same as [meaning_in] on the visible spaces, but quicker. *)
value meaning : t -> string -> meaning;;

value declaration : t -> types.path -> namespace.declaration;;

(* A type's name, qualified if the bare one would not reach it. *)
value type_name : t -> types.path -> string;;

(* ---- Definitions ---- *)

type sort = Of_value | Of_type | Of_symbol;;

(* The path of the next definition of a name. *)
value new_path : t -> sort -> string -> types.path;;

(* The number of a new local variable. *)
value new_id : t -> int;;

value define : t -> namespace.item -> unit
and define_value : t -> location.t -> types.global -> unit;;

(* Each value that [define_value] was given, hidden ones too, the latest first. *)
value defined_values : t -> (types.global * location.t) list;;

(* [rollback] forgets all that was defined, opened or closed since the checkpoint. Paths are not
   used again, since code that ran may still hold them. *)
type checkpoint;;

value checkpoint : t -> checkpoint
and rollback : t -> checkpoint -> unit;;
