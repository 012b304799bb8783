(* Groups the pieces of a program into modules, and numbers their labels. A module holds functions
   that call each other, up to a bound; only a function that exceeds it alone is divided. *)

(* [pieces] is from [c_pieces]. *)
type routine = {blocks : c_flow.t; pieces : int vect};;

(* [members] are the blocks, of which the first is where control enters. *)
type piece = {owner : int; members : int list; label : int};;

(* The labels of a module are consecutive. Its return points and handlers come first. *)
type group = {contents : piece list; first_entry : int};;

type t =
  {groups : group list;
   label_at : int vect vect;            (* by function and block, for the first of a piece *)
   group_of : int vect};;               (* by label *)

value arrange : routine vect -> t;;
