(* From the graph of a function to its instructions in a row. *)

(* Uses up the graph that starts at this node. *)
value linearise : flow.node -> bytecode.instruction vect;;
