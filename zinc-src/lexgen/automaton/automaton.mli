(* The deterministic automaton of one rule. It knows nothing of the language that it will be
   written in.

   A run starts in state 0, or at the start of a line in state [line_start], and follows edges for
   as long as it can. The last accepting state that it has been in decides the clause and the end of
   the match. An edge on the end of the input takes no byte. A state with no edge must not look at
   the input.

   Registers hold positions in the input. Once the [results] of the deciding state have been
   carried out, register [t] holds tag [t] of its clause. Nothing else writes to those registers, so
   a run may carry out the results as it leaves an accepting state, in case it has to fall back. *)

type origin =
  | Here  (* the current position; on an edge, that before its symbol *)
  | Unset
  | Register of int;;

(* The moves of a list are carried out in order. *)
type move = {into : int; origin : origin};;

type edge = {symbols : charset.t; moves : move list; target : int};;

type verdict = {winner : int; results : move list};;  (* [winner] numbers a clause, from 0 *)

type state = {
  verdict : verdict option;
  edges : edge list  (* on disjoint sets, in the order of their least symbols *)
};;

type t = {
  states : state vect;
  line_start : int;  (* 0, unless a clause with [^] makes a difference *)
  register_count : int
};;
