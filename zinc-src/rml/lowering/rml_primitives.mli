(* The lambda code that stands between compiled rules and the run-time library: the standard
   relations, failure, the trail, equality, and RML 1's unknowns.

   Operands may be any terms: each is evaluated once. *)

(* [fresh name] is a new variable that is not unboxed. *)
type context = {dialect : rml_ast.dialect; fresh : string -> lambda.variable};;

(* What a relation returns when it fails: a constant that is no value of any RML type. *)
value failure : lambda.t
and is_failure : lambda.t -> lambda.t;;

(* Standard relations go by their base name, such as "int_add". One that [has_effect] also moves the
   counter of [effects]. *)
type facts = {can_fail : bool; has_effect : bool; sets_trail : bool};;

value facts : rml_ast.dialect -> string -> facts;;

(* [call context name arguments failed] is the result of a standard relation, or [()] if it has
   none; [arguments] is empty if it takes none. Where it fails, the term ends in [failed], which may
   be copied: give an [Exit], or [failure]. In RML 1 it follows the bindings of its arguments. *)
value call : context -> string -> lambda.t list -> lambda.t -> lambda.t;;

(* The same relation as a value: a function that is called like any compiled relation. *)
value global : rml_ast.dialect -> string -> lambda.global;;

(* [mark] gives a value to keep in a variable, and [undo] of that unsets every lvar and unknown that
   was set since. A mark may be undone to many times, or never. It must be taken anew for each
   attempt, and what was computed after it must not be used after an [undo] to it. *)
value mark : lambda.t
and undo : lambda.t -> lambda.t;;

(* An integer that changes with each [print], [tick] and [clock], and with [note_effect], which is
   to be run with each call of .ml code. *)
value effects : lambda.t
and note_effect : lambda.t;;

(* The premise [a = b] at this type, as a boolean. In RML 2 it compares, and changes nothing. In
   RML 1 it unifies, and may set the trail even if it then gives false. *)
value equal : context -> rml_types.t -> lambda.t -> lambda.t -> lambda.t;;

(* RML 1. [follow] gives the end of a chain of bindings: a proper value, or an unbound unknown.
   [is_unknown] tells which, and must be asked before a pattern or a call looks at the value. *)
value new_unknown : lambda.t
and follow : lambda.t -> lambda.t
and is_unknown : lambda.t -> lambda.t;;

(* RML 1, for the arguments of .ml code: a copy of the value with all bindings followed, or
   [failure] if it holds an unbound unknown. *)
value ground : lambda.t -> lambda.t;;

(* [start main] runs a program: it applies the relation to the arguments of the command line. If
   that fails, it reports so on standard error and exits with status 1. *)
value start : lambda.t -> lambda.t;;
