(* [describe lalr finder all cause] is the warning for one cause of conflicts: the rules at their
   places, an example and its readings, and what to do. [all] is the grammar's conflicts. *)
value describe :
  lalr.t -> conflict_example.finder -> conflict_causes.conflict list ->
  conflict_causes.conflict list -> diagnostic.t;;
