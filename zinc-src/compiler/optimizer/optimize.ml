(* The optimiser's passes, in order. *)

let passes =
  [("tuples", tuple_arguments.program);
   ("aliases", lambda_aliases.program);
   ("loops", local_loops.program);
   ("cells", local_cells.program);
   ("lift", lift_functions.program);
   ("float-loops", float_loops.program);
   ("floats", unbox_floats.program)];;

let names = map fst passes;;

let program watch p =
  it_list (fun p (name, pass) -> let result = pass p in watch name result; result) p passes;;
