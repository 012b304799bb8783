(* FOL as text. [a1] is the first argument, [r2] what operation 2 returns, and [a1.0] a field. *)

value program : rml_fol.relation rml_fol.program -> string;;

(* The rest serves the printer of plans. *)

value datum : rml_fol.datum -> lambda_printer.layout
and operation : rml_fol.operation -> lambda_printer.layout
and tests : rml_fol.test list -> lambda_printer.layout;;

(* The function gives the number of arguments of a relation, and its text. *)
value definitions : ('a -> int * lambda_printer.layout list) -> 'a rml_fol.program -> string;;
