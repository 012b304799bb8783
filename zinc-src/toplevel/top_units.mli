(* What a session of the driver needs in order to last: it outlives errors, and its sources may
   change. *)

(* From now on nothing is inlined from the user's modules, so that each can be loaded by itself. *)
value keep_apart : units.session -> unit;;

(* After an error: the modules that were being compiled can be tried again. *)
value recover : units.session -> unit;;

(* The text of a file of phrases, or of what its specification now generates. *)
value phrases : units.session -> string -> source.t;;

(* The interface, with what it hides of the implementation if the source of that is at hand. *)
value whole_signature : units.session -> units.t -> signature.t;;
