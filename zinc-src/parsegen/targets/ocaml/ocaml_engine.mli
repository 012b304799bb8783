(* The OCaml text that every parser carries, so that it needs no library. Each part uses those before
   it, and the engine also uses [ocaml_bridge.text] and a function [terminal_of]. *)

(* The stack, the automaton and its decoding: the library's [parse_state] and [parse_graph]. *)
value graph : string;;

(* The loop and the recovery from errors: the library's [parse_engine]. *)
value engine : string;;
