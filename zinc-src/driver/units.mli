(* The modules that one command touches. Each is found, read and compiled when it is first needed,
   and only once. Errors raise [diagnostic.Error]; warnings are reported as they come. *)

(* [translate warn specification output_name] is the text of a lexer. *)
type translator == (diagnostic.t -> unit) -> source.t -> string -> string;;

type settings =
  {includes : string list;
   library_folder : string;
   werror : bool;
   optimize : bool;
   (* Whether modules are being compiled one by one. Then an up-to-date .zi file stands in for its
      source; otherwise compiled files serve only modules that have no source. *)
   separately : bool;
   compiler : string;                   (* its identity, for compiled files *)
   translate : translator option};;

type session;;

(* One module. *)
type t;;

value start : settings -> session;;

(* The module of a source named on the command line. *)
value of_file : session -> string -> t;;

(* Asks to see the module's representations when it is compiled. *)
value observe : t -> (pipeline.representation -> unit) -> unit;;

value unit_name : t -> string
and found_at : t -> search.found;;

(* The source or compiled file that the module's interface comes from. *)
value interface_file : t -> string;;

value interface : session -> t -> store.interface;;

(* [None] if the module is an interface alone. *)
value implementation : session -> t -> store.implementation option;;

(* [resolve session user name] is the module that [user] knows by that unit name. *)
value resolve : session -> t -> string -> t option;;

(* The library's module with this unit name, if it is the name of one. *)
value in_library : session -> string -> t option;;

(* Where the module first names that unit, if it was compiled in this session. *)
value mention : t -> string -> location.t option;;

value show_signature : session -> t -> signature.t -> string;;

(* Reads a file, and counts it among the [inputs]. *)
value read : session -> string -> string;;

(* Every file read so far. *)
value inputs : session -> string list;;

(* Fails if there were warnings, and they count as errors. *)
value finish : session -> unit;;

(* ---- A session that lasts: the toplevel's ---- *)

(* From now on nothing is inlined from the user's modules, so that each can be loaded by itself. *)
value keep_apart : session -> unit;;

value includes : session -> string list
and library_folder : session -> string;;

(* The module that a name means, and all such names, searching these folders first. *)
value named : session -> string list -> string -> t option
and names : session -> string list -> string list;;

(* By unit name: a module of the library, or one that has been met. *)
value known : session -> string -> t option;;

(* After an error: the modules that were being compiled can be tried again. *)
value recover : session -> unit;;

(* The module of a .zo file. If it has been compiled before, and its source is beside it, it is a
   new module that takes the old one's place. *)
value of_object : session -> string -> t;;

(* The interface, with what it hides of the implementation if the source of that is at hand. *)
value whole_signature : session -> t -> signature.t;;
