(* Writing what a command made. *)

type kind = Data | Executable;;

type t = {file : string; kind : kind; bytes : string};;

(* [data file bytes] is a file to write, and [executable file bytes] one that can be run. *)
value data : string -> string -> t
and executable : string -> string -> t;;

(* An image as a file, with a first line that starts zincrun. *)
value portable : string -> string;;

(* [write inputs depfile outputs] writes the outputs and, if one is named, a dependency file whose
   target is the first of them. It writes nothing if an output would take the place of an input. *)
value write : string list -> string option -> t list -> unit;;

(* The same for files that must agree with each other, made from one input or more. If one cannot be
   written, none of the new ones is left. *)
value write_together : string list -> string option -> t list -> unit;;

(* [remove_stale input output] removes what an earlier run made of an input that is now refused, so
   that it does not pass for this run's. *)
value remove_stale : string -> string -> unit;;
