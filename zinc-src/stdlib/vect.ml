(* The operations on vectors that are not primitives. *)

let make_matrix rows columns x =
  if rows < 0 || columns < 0 then invalid_arg "make_matrix";
  let matrix = make_vect rows [||] in
  for i = 0 to rows - 1 do matrix.(i) <- make_vect columns x done;
  matrix;;

let init_vect length f =
  if length < 0 then invalid_arg "init_vect"
  else if length = 0 then [||]
  else begin
    let v = make_vect length (f 0) in
    for i = 1 to length - 1 do v.(i) <- f i done;
    v
  end;;

let copy_vect v = sub_vect v 0 (vect_length v);;

let rec items_down v i later = if i < 0 then later else items_down v (i - 1) (v.(i) :: later);;

let list_of_vect v = items_down v (vect_length v - 1) [];;

let do_vect (f : 'a -> unit) v = for i = 0 to vect_length v - 1 do f v.(i) done;;

let map_vect f v =
  let length = vect_length v in
  if length = 0 then [||]
  else begin
    let result = make_vect length (f v.(0)) in
    for i = 1 to length - 1 do result.(i) <- f v.(i) done;
    result
  end;;

let rec map_down f v i later = if i < 0 then later else map_down f v (i - 1) (f v.(i) :: later);;

let map_vect_list f v = map_down f v (vect_length v - 1) [];;
