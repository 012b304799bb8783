(* Internal: tries the ways through an automaton one by one, which is quickest on ordinary patterns.
   When that takes too many steps for the text read, it hands over to [str_lockstep]. With back
   references it cannot, and remembers instead where it has been. *)

#open "str_automaton";;

value search : t -> string -> int -> direction -> found option;;
