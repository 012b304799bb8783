(* The flat language as text, for people. *)

value program : flat.program -> string;;
