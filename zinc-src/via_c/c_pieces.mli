(* Cuts a function into pieces, which are the thesis's labels. Control enters a piece only at its
   first block, so a scheme may make it a C function. A piece begins at the entry, at each return
   point and handler, where two pieces join, and where one would grow too large. *)

(* For each block, the first of its piece. *)
value cut : c_flow.t -> int vect;;
