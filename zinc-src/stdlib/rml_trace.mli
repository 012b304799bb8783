(* Internal: what an RML program calls when it is compiled with --why or --derivation. rml_hooks
   says where. Arguments come as a tuple. *)

(* A relation has been called. *)
value enter : rml_call.relation -> unit;;

(* Around a premise that is a call; then [succeeded] has its results. *)
value calling : rml_call.site -> obj.obj -> unit
and succeeded : obj.obj -> unit
and failed : unit -> unit;;

(* A standard relation has given these results. It needs no frame unless it fails. *)
value gave : rml_call.site -> obj.obj -> obj.obj -> unit;;

(* An equation does not hold. *)
value differed : rml_call.site -> obj.obj -> unit;;

(* A clause is about to give its results, or to leave that to its last premise. *)
value concluding : rml_call.clause -> unit
and calling_last : rml_call.site -> obj.obj -> unit;;

(* As [rml_runtime.start], for the call of [main] at this site. It reports the cause of a failure;
   and after success, unless the depth is negative, it prints the derivation. *)
value start : int -> rml_call.site -> (string list -> unit) -> unit;;
