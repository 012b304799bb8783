(* Matching, step 3: a deterministic, acyclic automaton, after Pettersson (Compiling Natural
   Semantics, chapter 7). No path tests a position twice, and equal states are one state. Some value
   follows each path, so the warnings can be read off it: a case is unused if no state names it,
   and one is missing if [Fail] can be reached.

   The exception is a long match whose automaton would be far larger than itself. That is built in
   pieces, which may repeat a test, and its warnings are found by [match_search]. *)

(* Whether [Fail] can be reached from a state, from best to worst. *)
type coverage = Complete | If_guards_hold | Incomplete;;

(* [state_number] counts from 0. *)
type state = {state_number : int; move : move; coverage : coverage}
and move =
    Fail
  | Accept of int                       (* this case *)
  | Guard of int * state                (* this case if its guard holds, or else that state *)
  | Save of match_demands.position * state
  | Branch of branch

(* There is at least one edge, and some code has none. Edges ascend, and only those on integers and
   characters span several codes. *)
and branch =
  {examined : match_demands.position;
   codes : match_demands.domain;
   edges : edge list;
   otherwise : state}
and edge = {first : int; last : int; target : state};;

type automaton =
  {initial : state;
   state_count : int;
   reached : bool vect;                 (* for each case *)
   verdict : state};;                   (* where to look for a missing case: usually [initial] *)

(* An automaton can be exponentially larger than its patterns. The integer is the number of steps
   allowed, which grows with the size of the problem. *)
exception Too_complex of int;;

value build : match_demands.problem -> automaton;;
