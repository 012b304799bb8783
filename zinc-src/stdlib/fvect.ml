(* The functions of [vect] that are not primitives. *)

let make_matrix = vect.make_matrix;;
let init_vect = vect.init_vect;;
let copy_vect = vect.copy_vect;;
let list_of_vect = vect.list_of_vect;;
let do_vect = vect.do_vect;;
let map_vect = vect.map_vect;;
let map_vect_list = vect.map_vect_list;;
