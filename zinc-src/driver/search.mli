(* Which files make up a module. *)

type path =
  {folders : string list;
   library : string;                    (* searched last *)
   with_lexers : bool};;                (* whether a .mll may stand for a .ml *)

(* A module with neither source is known only by its compiled files. *)
type found =
  {module_name : string;
   folder : string;
   in_library : bool;
   interface : string option;
   implementation : string option};;

(* The module in the first folder that has a file of it. If that is an interface alone, the
   implementation may lie alone in a later folder, as a generated one does. *)
value find : path -> string -> found option
and find_in_library : path -> string -> found option;;

(* The module of a file named on the command line. Any name will do. *)
value of_file : path -> string -> found;;

(* The module's compiled file with this suffix: beside its source, or in another folder. *)
value compiled : path -> found -> string -> string option;;

(* Every name that [find] accepts. *)
value module_names : path -> string list;;
