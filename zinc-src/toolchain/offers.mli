(* The primitives that C++ code offers with ZINC_PRIMITIVE (runtime/include/zinc/primitive.hpp). *)

(* The linker's symbol for the primitive of this name. *)
value symbol : string -> string;;

(* The names and arities in a zincrun, from its bytes: none of its code is run. *)
value in_runtime : string -> (string * int) list;;
