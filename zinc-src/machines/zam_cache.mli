(* The ZAM with a cache, over any structure for the environments in the heap. *)

type 'env closure = Pair of (zam.code * 'env)
and 'env datum == 'env closure heap.datum;;

type 'env structure =
  {empty : 'env;
   get : 'env -> int -> 'env datum;
   set : 'env -> int -> 'env datum -> unit;
   (* Adds a cache that is not empty, the innermost value first. *)
   extend : heap.t -> 'env datum list -> 'env -> 'env;
   (* Drops the innermost value, without allocating: gives a cache and an environment. *)
   remove : 'env -> 'env datum list * 'env;
   iterate : ('env datum -> unit) -> 'env -> unit};;

value run_over : 'env structure -> runner.settings -> term.program -> runner.outcome;;
