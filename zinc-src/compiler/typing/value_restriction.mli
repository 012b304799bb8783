(* Telling when an error is due to the value restriction, and saying so. [value_forms] has the rule
   itself. *)

(* [explain env place check refusal] is the refusal of the phrase at that place, with the definition
   to blame if there is one. It calls [check] to try the phrase again, in scopes that have a
   [type_scope.trial]. *)
value explain : type_env.t -> location.t -> (type_scope.t -> unit) -> diagnostic.t -> diagnostic.t;;

(* What the checker asks in a trial: whether to generalise a definition all the same, and which type
   to give a global. *)
value is_lifted : type_scope.t -> type_scope.restricted -> bool
and scheme_on_trial : type_scope.t -> types.global -> types.t;;

(* For a global that lacks the type which the interface declares, and for one whose type is still
   weak at the end of the module. *)
value explain_export : type_env.t -> types.global -> types.t -> diagnostic.t -> diagnostic.t
and explain_unknown : type_env.t -> types.global -> diagnostic.t -> diagnostic.t;;
