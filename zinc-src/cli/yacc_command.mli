(* The commands of the parser generator. Each takes the name by which messages call it and the
   arguments, and gives the exit status. *)

(* [zinc yacc] *)
value command : string -> string list -> int;;

(* zincyacc. It is ocamlyacc, unless a flag with two dashes is not ocamlyacc's: then it is
   [zinc yacc], except that it writes OCaml by default. *)
value as_ocamlyacc : string -> string list -> int;;
