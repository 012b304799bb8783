(* The parser generator from end to end: read the grammar, build its automaton, write the code. *)

#open "parser_targets";;

let read warn target file = mly_reader.read warn target.host file;;

let analyse warn grammar =
  let analysis = lalr.build grammar in
  parser_advice.check warn analysis;
  analysis;;

let interface target grammar stem = target.write_interface grammar (stem ^ ".mli");;

let implementation target grammar analysis stem =
  target.write_implementation grammar (lalr.automaton analysis) (stem ^ ".ml");;
