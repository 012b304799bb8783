(* [close includes sets] grows each set, in place, until [sets.(x)] holds [sets.(y)] for every y in
   [includes.(x)]. It makes one union for each edge. *)
value close : int list vect -> terminal_set.t vect -> unit;;
