(* The phrases that declare types, constructors and values. Each function starts at the phrase's
   first word. *)

value types : cursor.t -> ast.phrase_form
and extensible_types : cursor.t -> ast.phrase_form
and extension : cursor.t -> ast.phrase_form
and exceptions : cursor.t -> ast.phrase_form
and values : cursor.t -> ast.phrase_form;;

(* [extensible] and [extend] are ordinary names, except at the start of a phrase that goes on as no
   expression can: with [type], or with a type's parameters and name and then [with]. *)
value at_extensible_types : cursor.t -> bool
and at_extension : cursor.t -> bool;;
