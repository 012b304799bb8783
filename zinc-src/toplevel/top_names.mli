(* The names to complete. *)

(* Keywords, the names that the environment sees, and those of every module. *)
value all : top_phrase.t -> string list;;

(* [members name space] has NAME. and each NAME.MEMBER. *)
value members : string -> namespace.t -> string list;;
