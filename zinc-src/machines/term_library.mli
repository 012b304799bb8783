(* The predefined names. *)

type operator;;

(* What a name means at that place, if it is predefined. *)
value find : term_constants.t -> string -> location.t -> operator option
and names : string list;;

(* A constructor, as a function of one argument or of a tuple. *)
value constructor : term.label -> location.t -> operator;;

(* Both take any number of arguments. An operator that lacks an operand becomes a function. *)
value apply : term.t -> term.t list -> location.t -> term.t
and operate : operator -> term.t list -> location.t -> term.t;;

(* The report's last benchmark uses a [map] that it does not define. [with_map e] is [e] under a
   definition of it. *)
value with_map : ast.expr -> ast.expr;;
