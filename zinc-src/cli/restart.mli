(* Running a tool again from its start, on native code. Expanding a tool takes longer than
   interpreting it on a small input, so an executable that uses this module begins on threaded code
   (docs/internals/native.md). What it has read and written before it starts over, it will again. *)

(* Returns only if there is nothing to do: the user has chosen an engine, the runtime has no native
   code, or this is the second run. There [carried ()] gives the number, and in the first 0. *)
value natively : int -> unit = 1 "start_over"
and carried : unit -> int = 1 "carried_over";;

(* For a generator that has done nothing yet: starts over if these arguments name a large .mll or
   .mly file. *)
value for_large_specification : string list -> unit;;
