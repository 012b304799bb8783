(* A vector that doubles when it is written past its end. *)

type 'a t = {mutable cells : 'a vect; blank : 'a};;

let new size blank = {cells = make_vect size blank; blank = blank};;

let get v i = if i < vect_length v.cells then v.cells.(i) else v.blank;;

let grow v size =
  let larger = make_vect size v.blank in
  blit_vect v.cells 0 larger 0 (vect_length v.cells);
  v.cells <- larger;;

let set v i x =
  if i >= vect_length v.cells then grow v (2 * i + 1);
  v.cells.(i) <- x;;
