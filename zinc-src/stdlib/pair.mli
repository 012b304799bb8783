(* Pairs, and lists of pairs. *)

value fst : 'a * 'b -> 'a = 1 "%field0"
and snd : 'a * 'b -> 'b = 1 "%field1";;

value split : ('a * 'b) list -> 'a list * 'b list;;

(* Raises [Invalid_argument] if the lengths differ. *)
value combine : 'a list * 'b list -> ('a * 'b) list;;

(* Calls the function on the last pair first. If the lengths differ, it raises [Invalid_argument]
   before any call. *)
value map_combine : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list;;

(* Calls the function on the first pair first. If the lengths differ, it raises [Invalid_argument]
   once the common part is done. *)
value do_list_combine : ('a * 'b -> unit) -> 'a list * 'b list -> unit;;
