(* Warnings about the names in precedence lines, and then the [%prec]s, that take part in no choice
   between a shift and a reduction. *)
value check : lalr.t -> diagnostic.t list;;
