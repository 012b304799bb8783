(* The wording of errors about records with inclusion. *)

(* Two labels of one record have the same number. *)
value collision : ast.name -> ast.name -> 'a;;

(* The expression cannot have the label that [#] asks of it. *)
value no_field : type_env.t -> typed.expr -> ast.name -> 'a;;

(* A field of such a record is read, or assigned, with a dot. *)
value dot_access : type_env.t -> typed.expr -> ast.name -> 'a;;

(* The type cannot be the rest of a record that has these labels. *)
value bad_rest : type_env.t -> location.t -> string list -> types.t -> 'a;;

(* If two types are records whose labels disagree: those that are missing or extra, in words. *)
value wrong_labels : type_env.t -> types.t type_difference.t -> string option;;

(* The same as advice on a slip: a misspelling, or if the flag tells of a pattern, a missing [_]. *)
value advise : type_env.t -> bool -> types.t type_difference.t -> diagnostic.t -> diagnostic.t;;
