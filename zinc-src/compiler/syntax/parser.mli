(* From source text to phrases, one at a time: each is checked before the next is read. *)

type t;;

(* The function receives warnings. *)
value of_implementation : (diagnostic.t -> unit) -> source.t -> t
and of_interface : (diagnostic.t -> unit) -> source.t -> t;;

(* [None] at the end. The parser itself obeys [#infix] and [#uninfix], and warns of unknown
   directives. Raises [diagnostic.Error]. *)
value next_phrase : t -> ast.phrase option;;

(* As [of_implementation], for a source that continues others: [#infix] lasts from one to the
   next. *)
value with_vocabulary : vocabulary.t -> (diagnostic.t -> unit) -> source.t -> t;;

(* For a toplevel, which reads its own directives between two phrases. *)
value cursor_of : t -> cursor.t;;
