(* From an expression to code for the CAM. *)

(* The names are those of the environment in which the code will run, innermost first. They must
   include all that the expression uses, as they do once it has a type. *)
value expression : string list -> syntax.expression -> cam.code;;
