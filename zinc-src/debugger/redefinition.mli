(* Replacing global functions, in this run and in all later ones. *)

type t;;

value new : debug_info.t -> t;;

(* [add all preferred module text] checks a [let], and gives the full names of the functions that
   it replaces. They are those of the module, if that is named; or else those of the preferred unit,
   or of the only one that has such a function. Raises [diagnostic.Error]. *)
value add : t -> string -> command_text.word option -> string -> string list;;

(* Puts them all in force. A definition is evaluated when its function is first called. *)
value install : t -> debuggee.t -> unit;;
