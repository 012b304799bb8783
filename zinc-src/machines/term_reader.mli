(* From the syntax tree to a term. *)

type passing = By_value | By_name;;

(* Raises [diagnostic.Error] for what no machine has. For [By_name], a matched value is bound again
   [At_once], so that the tests and variables of the patterns do not each compute it anew. *)
value translate : passing -> term_phrases.file -> term.program;;
