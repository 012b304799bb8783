(* The OCaml text that every parser carries, so that it needs no library. The engine uses the
   graph, [ocaml_bridge.text], and a function [terminal_of]. *)

(* The stack, the automaton and its decoding: the library's [parse_state] and [parse_graph]. *)
value graph : string;;

(* The loop and the recovery from errors: the library's [parse_engine]. *)
value engine : string;;
