(* Building and walking lambda terms. *)

value integer : int -> lambda.t
and unit_value : lambda.t
and instruction : opcode.t -> lambda.t list -> lambda.t
and instruction_at : lambda.place -> opcode.t -> lambda.t list -> lambda.t
and field : int -> lambda.mutability -> lambda.t -> lambda.t;;

(* [library_global "list" "map"] is the library's [list.map]. *)
value library_global : string -> string -> lambda.global;;

(* [with_name fresh name term use] gives [use] a term for the same value that may be repeated: the
   term itself if it is a variable or an integer, or else [fresh name], bound to it. *)
value with_name :
  (string -> lambda.variable) -> string -> lambda.t -> (lambda.t -> lambda.t) -> lambda.t;;

(* A new block, or a constant if it is immutable and all its fields are constants. *)
value block : int -> lambda.mutability -> lambda.t list -> lambda.t;;

(* [(f a) b] becomes [f a b], which evaluates in the same order. *)
value apply : lambda.t -> lambda.t list -> lambda.place -> lambda.t;;

(* [iter] and [rebuild] visit the direct subterms, in no particular order. *)
value iter : (lambda.t -> unit) -> lambda.t -> unit
and rebuild : (lambda.t -> lambda.t) -> lambda.t -> lambda.t;;

(* Whether the term surely ends, raises nothing and changes nothing but globals that it defines. *)
value is_pure : lambda.t -> bool;;

(* As [iter] and [rebuild], with one function for the subterms in tail position, whose value is the
   term's own, and then one for the others. The body of a [Try] is among the others. *)
value iter_by_position : (lambda.t -> unit) -> (lambda.t -> unit) -> lambda.t -> unit
and rebuild_by_position :
  (lambda.t -> lambda.t) -> (lambda.t -> lambda.t) -> lambda.t -> lambda.t;;

(* Visits the variables that the term itself binds, and not those that its subterms do. *)
value iter_binders : (lambda.variable -> unit) -> lambda.t -> unit;;

(* The same function, with these parameters and this body. *)
value redefine : lambda.func -> lambda.variable list -> lambda.t -> lambda.func;;

(* Changes the code of an item. That of a function is given, and must stay, a [Function]. *)
value rebuild_item : (lambda.t -> lambda.t) -> lambda.item -> lambda.item;;

(* [pass prepare p] changes the code of every item with [prepare fresh], where [fresh ()] gives a
   new number for a variable or a label. *)
value pass : ((unit -> int) -> lambda.t -> lambda.t) -> lambda.program -> lambda.program;;

(* [rewrite_items change p] puts [change fresh item] in the place of each item, where [fresh name]
   gives a new variable. *)
value rewrite_items :
  ((string -> lambda.variable) -> lambda.item -> lambda.item list) -> lambda.program ->
  lambda.program;;
