(* Which later clauses may match the same arguments as a clause. *)

type clauses;;

(* For each head, in about linear time. The answer may hold clauses that do not overlap it. *)
value followers : rml_fol.test list vect -> clauses vect;;

(* The first clause, by its position, and the others. *)
value next : clauses -> (int * clauses) option;;
