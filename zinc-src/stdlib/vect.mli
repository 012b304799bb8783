(* Vectors. A range is a start and a length. A bad index or range, or a negative length, raises
   [Invalid_argument] with the function's name. *)

value vect_length : 'a vect -> int = 1 "%VectLength";;

(* What [v.(i)] and [v.(i) <- x] call. *)
value vect_item : 'a vect -> int -> 'a = 2 "%VectGet"
and vect_assign : 'a vect -> int -> 'a -> unit = 3 "%VectSet";;

(* Every item is the very same value. *)
value make_vect : int -> 'a -> 'a vect = 2 "make_vect";;

(* [make_matrix rows columns x]. The rows are distinct vectors. *)
value make_matrix : int -> int -> 'a -> 'a vect vect;;

(* Calls the function on each index, from 0 up. *)
value init_vect : int -> (int -> 'a) -> 'a vect;;

(* Each gives a new vector, which shares its items with the old. *)
value concat_vect : 'a vect -> 'a vect -> 'a vect = 2 "concat_vect"
and sub_vect : 'a vect -> int -> int -> 'a vect = 3 "sub_vect"
and copy_vect : 'a vect -> 'a vect;;

value fill_vect : 'a vect -> int -> int -> 'a -> unit = 4 "fill_vect";;

(* [blit_vect source start target start length]. The ranges may overlap. *)
value blit_vect : 'a vect -> int -> 'a vect -> int -> int -> unit = 5 "blit_vect";;

value list_of_vect : 'a vect -> 'a list
and vect_of_list : 'a list -> 'a vect = 1 "vect_of_list";;

(* From index 0 up. *)
value do_vect : ('a -> unit) -> 'a vect -> unit
and map_vect : ('a -> 'b) -> 'a vect -> 'b vect;;

(* Calls the function on the last item first. *)
value map_vect_list : ('a -> 'b) -> 'a vect -> 'b list;;
