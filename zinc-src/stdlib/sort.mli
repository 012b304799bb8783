(* Sorting lists. The predicate answers "may the first come before the second?". *)

(* A merge sort: stable with [<=], while [<] reverses ties. *)
value sort : ('a -> 'a -> bool) -> 'a list -> 'a list;;

(* Merges two sorted lists. It takes the head of the first when the predicate holds of the two
   heads, and otherwise that of the second. *)
value merge : ('a -> 'a -> bool) -> 'a list -> 'a list -> 'a list;;
