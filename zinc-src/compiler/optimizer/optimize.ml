(* The optimiser's passes, in order. *)

let passes globals =
  [("tuples", tuple_arguments.program);
   ("simplify", simplify.program globals);
   ("unroll", unroll.program);
   ("unbuild", unbuild.program);
   ("aliases", lambda_aliases.safe_for_space);
   ("loops", local_loops.program);
   ("cells", local_cells.program);
   ("lift", lift_functions.program);
   ("float-loops", float_loops.program);
   ("floats", unbox_floats.program);
   ("operands", late_operands.program);
   ("trim", trim_frames.program);
   ("captures", copy_captures.program)];;

let names = map fst (passes (summary.scope "" (fun _ -> None)));;

let program globals watch p =
  let run p (name, pass) = let result = pass p in watch name result; result in
  it_list run p (passes globals);;
