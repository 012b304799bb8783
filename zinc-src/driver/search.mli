(* Which files make up a module. *)

type path =
  {folders : string list;
   library : string;                    (* searched last *)
   source_kinds : source_kind.t list;
   memo : file_memo.t};;

(* A module with neither source is known only by its compiled files. The two sources are one
   file if that holds both halves. *)
type found =
  {module_name : string;
   folder : string;
   in_library : bool;
   interface : string option;
   implementation : string option;
   (* Files that [provenance] weighed against the implementation: a change there may replace it. *)
   rivals : string list};;

(* The module in the first folder that has a file of it. If that is an interface alone, the
   implementation may lie alone in a later folder, as a generated one does. A grammar gives way to
   a hand-written implementation in any of the folders. *)
value find : path -> string -> found option
and find_in_library : path -> string -> found option;;

(* The module of a file named on the command line. Any name will do. *)
value of_file : path -> string -> found;;

(* [implementation_in path folder name] is the file of the earliest kind that holds one. *)
value implementation_in : path -> string -> string -> string option;;

(* The module whose compiled files have this path, less their suffix, whatever lies beside them. *)
value without_source : path -> string -> found;;

(* The path of the module's files, less their suffix. *)
value place : found -> string;;

(* The source that the module's interface is read or inferred from. *)
value interface_source : found -> string option;;

(* That source, or else the .zi file. *)
value interface_file : found -> string;;

(* The module's compiled file with this suffix: beside its source, or in another folder. *)
value compiled : path -> found -> string -> string option;;

(* Every name that [find] accepts. *)
value module_names : path -> string list;;
