(* DeRemer and Pennello's traversal: a depth-first search that finds the cycles as Tarjan's does,
   and gives all the nodes of a cycle one set. The path is a list, so depth costs no call stack. *)

let unvisited = 0 and finished = max_int;;

let close includes sets =
  let count = vect_length sets in
  (* The nodes whose cycle is still open, from 1, and the lowest of them that each node reaches. *)
  let pending = make_vect (count + 1) 0 and height = ref 0 and lowest = make_vect count unvisited in
  let finish root entered =
    for at = entered to !height do
      lowest.(pending.(at)) <- finished;
      sets.(pending.(at)) <- sets.(root)
    done;
    height := entered - 1 in
  let rec visit node path =
    incr height;
    pending.(!height) <- node;
    lowest.(node) <- !height;
    scan node !height includes.(node) path
  and scan node entered edges path =
    match edges with
    | other :: rest ->
        let reached = lowest.(other) in
        if reached == unvisited then visit other ((node, entered, edges) :: path)
        else begin
          if reached < lowest.(node) then lowest.(node) <- reached;
          if sets.(other) != sets.(node) then
            sets.(node) <- terminal_set.union sets.(node) sets.(other);
          scan node entered rest path
        end
    | [] ->
        if lowest.(node) == entered then finish node entered;
        match path with
        | [] -> ()
        | (parent, entered, edges) :: path -> scan parent entered edges path in
  for node = 0 to count - 1 do
    if lowest.(node) == unvisited then visit node []
  done;;
