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

type t = {
  entries : node list;  (* the highest [id] first; every node leads to an [Accept] *)
  node_count : int;
  sets : charset.t vect
};;

exception Too_large;;

(* [build tag_counts clauses] takes tagged expressions, and makes at most [regexp.max_parts] nodes.
   A clause may still have its captures if its count is not 0. *)
value build : int vect -> regexp.t vect -> t;;
