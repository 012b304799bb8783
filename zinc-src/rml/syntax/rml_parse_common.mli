(* What all parts of the parser use: errors, brackets, lists of items, and names. *)

(* The current token is not what the grammar allows. *)
value expected : rml_cursor.t -> rml_syntax_hint.wanted -> 'a;;

value expect : rml_cursor.t -> rml_token.t -> unit;;

(* Reads something one level further down the tree. Too deep a tree is an error. *)
value deeper : rml_cursor.t -> (rml_cursor.t -> 'a) -> 'a;;

(* [enclosed cursor inside closer], at the opening bracket. *)
value enclosed : rml_cursor.t -> (rml_cursor.t -> 'a) -> rml_token.t -> 'a;;

(* One item or more, with this token between them. *)
value separated : rml_cursor.t -> (rml_cursor.t -> 'a) -> rml_token.t -> 'a list;;

(* At a [(]: any number of items with commas between them, and the [)]. *)
value parenthesised : rml_cursor.t -> (rml_cursor.t -> 'a) -> 'a list;;

(* The string describes what is wanted, for the error. *)
value name : rml_cursor.t -> string -> rml_ast.name
and path : rml_cursor.t -> string -> rml_ast.path;;

(* A name of the standard module, for the notation at this place. *)
value standard : string -> location.t -> rml_ast.path;;
