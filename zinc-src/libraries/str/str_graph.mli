(* Internal: builds an automaton from parts, by Thompson's construction. *)

#open "str_automaton";;

type t and part;;

value new : unit -> t;;

value empty : t -> part;;

(* One step, given the index of the next. *)
value single : t -> (int -> step) -> part;;

value sequence : t -> part -> part -> part
and either : t -> part -> part -> part
and group : t -> int -> part -> part
and optional : t -> part -> part;;

(* Once or more; any number of times. *)
value some : t -> part -> part
and any : t -> part -> part;;

(* The flag says whether back references ignore case. *)
value finish : t -> part -> bool -> str_automaton.t;;
