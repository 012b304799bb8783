(* The ends of a term: the subterms that give it its value, such as the arms of an [If]. An end is
   guarded if it lies in the body of a [Try]. So that nested searches take linear time, whatever
   lies very deep counts as an end itself. *)

value replace : (bool -> lambda.t -> lambda.t) -> lambda.t -> lambda.t
and all : lambda.t -> (bool * lambda.t) list;;

(* Binds the variables to the terms, which are evaluated right to left, as arguments are. *)
value bind : lambda.variable list -> lambda.t list -> lambda.t -> lambda.t;;

(* [catch exits body handlers] is a [Catch], except that a handler with a single exit, at an
   unguarded end, takes that exit's place. [exits] counts those to a label. The first exit to each
   handler must be in the body or in an earlier handler. *)
value catch : (int -> int) -> lambda.t -> lambda.handler list -> lambda.t;;
