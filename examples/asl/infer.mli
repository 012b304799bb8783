(* Type synthesis: finds the most general type of an expression. The machine relies on it, for a
   program that passes never adds a function, applies a number or looks for a missing name. *)

(* The names in scope, innermost first. *)
type scope == (string * types.scheme) list;;

(* The type of a phrase's expression. Its variables are deeper than level 0. Raises
   [error.Error]. *)
value type_of : scope -> syntax.expression -> types.t;;
