(* What is provided of the support for parsers in the style of yacc. *)

(* A syntax error. It is not the exception of the same name in [stream]. *)
exception Parse_error;;
