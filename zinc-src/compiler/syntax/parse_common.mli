(* What all parts of the grammar share: brackets, lists of items, and names. *)

value expect : cursor.t -> token.t -> unit;;

(* [expect_for cursor token keyword offset] expects the token that the keyword at that offset
   needs. *)
value expect_for : cursor.t -> token.t -> token.t -> int -> unit;;

(* Every recursion of the grammar passes between these, which bound its depth. *)
value descend : cursor.t -> unit
and ascend : cursor.t -> unit;;

(* [enclosed cursor inside closer] reads the current token as an opening bracket, then what is
   inside, then the closer. *)
value enclosed : cursor.t -> (cursor.t -> 'a) -> token.t -> 'a;;

(* [separated cursor item separator] reads one item or more. *)
value separated : cursor.t -> (cursor.t -> 'a) -> token.t -> 'a list;;

(* [items cursor item closer] reads brackets that hold any number of items, with [;] between them
   and perhaps after the last. *)
value items : cursor.t -> (cursor.t -> 'a) -> token.t -> 'a list;;

(* The string says what the name is for, as in "a label". An [identifier] is a word; a [plain_name]
   may also be [prefix op]; a [long_name] may also be [m__name]; a [dotted_name] may also be
   [m.name], where that cannot be a field access. *)
value identifier : cursor.t -> string -> ast.name
and plain_name : cursor.t -> string -> ast.name
and long_name : cursor.t -> string -> ast.name
and dotted_name : cursor.t -> string -> ast.name;;

(* A name that a piece of syntax stands for: whichever is in scope, or that of [builtin]. *)
value implied : string -> location.t -> ast.name
and builtin : string -> location.t -> ast.name;;

(* Whether a dot and an operator follow the current token. It is slow, since it reads ahead. *)
value qualifies_operator : cursor.t -> bool;;

(* The module's name and a dot have been read, and the current token is an operator. This makes one
   [QUALIFIED_OP] of the three. *)
value join_operator : cursor.t -> ast.name -> unit;;
