(* Pattern variables that look like constructors. Case means nothing in the language, so a misspelt
   constructor is a variable, and matches everything. *)

value is_capitalised : string -> bool;;

(* Warns of those in a phrase, once it is checked and their types are known. One in a case always
   draws a warning. But [let f N = ...] and [let (Q, R) = ...] are common, so there the variable
   must be of a type that may have constructors, and be unused or spelt nearly as one of them. *)
value warn : type_scope.t -> unit;;

(* Adds to a message the constructor that a variable of this name and type may stand for. *)
value suggest : type_env.t -> string -> types.t -> diagnostic.t -> diagnostic.t;;
