(* The driver's errors, all worded here. Each raises [diagnostic.Error]. *)

(* One step of a cycle: a unit, and where it names the next. *)
type step = {user : string; place : location.t option};;

value cycle : step list -> 'a;;

(* Each takes a unit name, then the unit that needs it. *)
value unknown_module : string -> string -> 'a
and not_linked : string -> string -> 'a;;

(* A file, then the unit that needs it. *)
value no_implementation : string -> string -> 'a;;

(* An object file that cannot take the place of the module of its name. *)
value other_version : string -> 'a;;

value given_twice : string -> 'a;;

value no_library : string -> 'a
and not_a_program : string -> 'a;;

(* A file in another language, and the command that was given it. *)
value whole_programs_only : string -> string -> 'a;;

(* The files of two modules that have one name. *)
value same_name : string -> string -> 'a;;

(* Why a compiled file cannot be used. *)
type flaw =
    Not_a of string                     (* what it should have been *)
  | Damaged
  | Other_compiler
  | Other_module of string
  | Outdated_by of string;;             (* a unit whose interface has changed *)

value unusable : string -> flaw -> 'a;;

(* An output, and what the file is already. *)
value would_overwrite : string -> string -> 'a;;

value too_many_warnings : int -> 'a;;

(* [stale_inlining user name]: the user inlined from that unit, which has changed since. *)
value stale_inlining : string -> string -> 'a;;
