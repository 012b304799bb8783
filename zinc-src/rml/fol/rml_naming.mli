(* Gives the data, tests and operations of one relation their numbers: the same number each time
   that the same thing is asked for. *)

type t;;

value new : rml_ast.dialect -> t;;

value argument : t -> int -> rml_fol.datum
and result : t -> int -> rml_fol.datum
and global : t -> rml_types.path -> rml_fol.datum;;

(* [part names whole shape i] *)
value part : t -> rml_fol.datum -> rml_fol.shape -> int -> rml_fol.datum;;

(* What is put together from all the parts of a datum is that datum. *)
value built : t -> rml_fol.shape -> rml_fol.datum list -> rml_fol.datum;;

(* [test names state subject shape within] *)
value test : t -> int -> rml_fol.datum -> rml_fol.shape -> rml_fol.test list -> rml_fol.test;;

(* The numbers of operations and negations are above 0. [operation names state operator operands]
   stands for the first such operation in a clause, and [again] of a number for the next. *)
value operation : t -> int -> rml_fol.operator -> rml_fol.datum list -> int
and again : t -> int -> int
and negation : t -> rml_fol.step list -> int;;

(* A number that no other operation has. *)
value unique : t -> int;;
