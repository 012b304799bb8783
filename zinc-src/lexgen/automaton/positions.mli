(* The positions of a rule's expressions, and which may follow which (Berry and Sethi). A position
   is an occurrence of a set of symbols.

   Written out, the follow sets take quadratic space. Here they share their parts: a node stands
   for all the positions that can be reached from it without reading. *)

type node = {
  id : int;  (* from 0; those of a clause with tags are consecutive *)
  owner : int;  (* the clause; those without tags share nodes, which one of them owns *)
  mutable step : step
}

and step =
  | Read of int * node  (* a position: the number of its set, and what follows it *)
  | Fork of node * node  (* the left is preferred *)
  | Note of int * node  (* sets a tag *)
  | Forget of int * node  (* unsets one *)
  | Accept;;

(* When two ways of matching a clause meet, the tags of one of them go on. *)
type tie_break =
  | Preference  (* the way that took the left of a choice, or one more round *)
  | Leftmost_read  (* the one that read its last byte further left in the pattern, as in ocamllex *)
  | Latest_cut;;  (* the one that set tag 0 later, and then as [Preference] *)

type clause = {
  expression : regexp.t;  (* with tags; it may still have its captures if [tags] is not 0 *)
  tags : int;  (* how many *)
  anchored : bool;  (* it matches only at the start of a line *)
  tie_break : tie_break
};;

type t = {
  owners : clause vect;
  entries : node list;  (* the highest [id] first; every node leads to an [Accept] *)
  line_entries : node list;  (* the same with the anchored clauses *)
  node_count : int;
  sets : charset.t vect
};;

exception Too_large;;

(* Makes at most [regexp.max_parts] nodes. Under [Leftmost_read] a position further left in its
   pattern has a higher [id]. *)
value build : clause vect -> t;;
