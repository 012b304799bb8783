(* [add lalr all cause example warning] says how to be rid of a cause of conflicts. [all] is the
   grammar's conflicts. *)
value add :
  lalr.t -> conflict_causes.conflict list -> conflict_causes.conflict list -> conflict_example.t ->
  diagnostic.t -> diagnostic.t;;
