(* Exceptions, for the machines that have them. Each machine finds the handler in its own way. *)

(* Checks that a value is an exception, and notes where it is raised, if that is given. *)
value raising : operations.context -> location.t option -> 'c heap.datum -> unit;;

(* Stops the machine, and blames the place that raised the exception. *)
value uncaught : operations.context -> 'c heap.datum -> 'a;;

(* The exception that ZINC raises where a machine with no handler is stuck, as on a division by
   zero. No handler can take an error of type: for one of those, this raises [Stuck] again. *)
value of_obstacle : operations.context -> location.t -> machine_error.obstacle -> 'c heap.datum;;

(* Whether an exception is [Failure] of a string in the list. *)
value among : 'c heap.datum -> 'c heap.datum -> bool;;
