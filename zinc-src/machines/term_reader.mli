(* From a source to a term. Both raise [diagnostic.Error]. *)

(* The only phrase of a file, which must be an expression. *)
value expression : source.t -> ast.expr;;

type passing = By_value | By_name;;

(* For [By_name], a matched value is bound again [At_once], so that the tests and variables of the
   patterns do not each compute it anew. *)
value translate : passing -> ast.expr -> term.t;;
