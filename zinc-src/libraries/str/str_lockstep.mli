(* Internal: follows all the ways through an automaton at once, a byte at a time (Pike's method).
   It takes linear time whatever the pattern, but knows no back references. *)

#open "str_automaton";;

value search : t -> string -> int -> direction -> found option;;
