(* Dijkstra's search, in a graph that is made as it is explored. *)

(* [explore key visit starts] calls [visit cost node] once for each key, cheapest node first and
   oldest first among equals. [visit] gives the next nodes, each with the cost of the step. *)
value explore : ('a -> int list) -> (int -> 'a -> (int * 'a) list) -> (int * 'a) list -> unit;;

type 'a outcome = Found of 'a | Impossible | Gave_up;;

(* [search fuel key is_goal next starts] stops at the cheapest goal. Each node that is made takes a
   unit of fuel, and the search gives up when none is left. *)
value search :
  int ref -> ('a -> int list) -> ('a -> bool) -> ('a -> (int * 'a) list) -> (int * 'a) list ->
  'a outcome;;
