(* Unsafe: values without their types. A mistake here can crash the program. *)

type obj;;

(* All three are the identity. A character is represented as its code. *)
value magic : 'a -> 'b = 1 "%identity"
and repr : 'a -> obj = 1 "%identity"
and magic_obj : obj -> 'a = 1 "%identity";;

(* The rest show the layout of the heap, which may change. Strings and floats count as blocks,
   but have no field. *)
value is_block : obj -> bool = 1 "is_block"
and obj_tag : obj -> int = 1 "block_tag"
and obj_size : obj -> int = 1 "block_size"
and obj_field : obj -> int -> obj = 2 "block_field"
and set_obj_field : obj -> int -> obj -> unit = 3 "set_block_field";;

(* [obj_block tag size] is a new block whose fields are all [()]. *)
value obj_block : int -> int -> obj = 2 "make_block";;

(* Copies the tag and fields of the second block over the first, which must be of the same size. *)
value update : obj -> obj -> unit = 2 "update_block";;
