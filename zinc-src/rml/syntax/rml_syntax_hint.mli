(* Guesses at what the author meant, when a token is not what the grammar allows. *)

type wanted =
    Sign of rml_token.t                 (* this very token *)
  | Closer of rml_token.t               (* of the innermost bracket *)
  | Identifier of string                (* described, as in "the name of a type" *)
  | Expression
  | Pattern
  | Type_expression
  | Operator
  | File_name
  | Premise
  | After_premise
  | Clause
  | After_clause of rml_ast.name        (* the relation's *)
  | Interface_item
  | Body_item;;

(* Adds the best guess, if there is one. *)
value advise : rml_cursor.t -> wanted -> diagnostic.t -> diagnostic.t;;
