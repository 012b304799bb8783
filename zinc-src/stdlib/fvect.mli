(* The values of [vect], for programs that ask for them unchecked. The checks cost so little that
   they are made all the same, but a program must not rely on that. *)

value vect_length : 'a vect -> int = 1 "%VectLength"
and vect_item : 'a vect -> int -> 'a = 2 "%VectGet"
and vect_assign : 'a vect -> int -> 'a -> unit = 3 "%VectSet"
and make_vect : int -> 'a -> 'a vect = 2 "make_vect"
and make_matrix : int -> int -> 'a -> 'a vect vect
and init_vect : int -> (int -> 'a) -> 'a vect
and concat_vect : 'a vect -> 'a vect -> 'a vect = 2 "concat_vect"
and sub_vect : 'a vect -> int -> int -> 'a vect = 3 "sub_vect"
and copy_vect : 'a vect -> 'a vect
and fill_vect : 'a vect -> int -> int -> 'a -> unit = 4 "fill_vect"
and blit_vect : 'a vect -> int -> 'a vect -> int -> int -> unit = 5 "blit_vect"
and list_of_vect : 'a vect -> 'a list
and vect_of_list : 'a list -> 'a vect = 1 "vect_of_list"
and do_vect : ('a -> unit) -> 'a vect -> unit
and map_vect : ('a -> 'b) -> 'a vect -> 'b vect
and map_vect_list : ('a -> 'b) -> 'a vect -> 'b list;;
