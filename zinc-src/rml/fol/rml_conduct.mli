(* Which calls may act, and which may set the trail. Only the relations of the module itself and the
   standard ones are known: any other may do anything. *)

type t;;

value analyse : rml_typed.t -> t;;

value of_callee : t -> rml_typed.expr -> rml_fol.conduct
and of_equation : t -> rml_fol.conduct;;

value harmless : rml_fol.conduct
and either : rml_fol.conduct -> rml_fol.conduct -> rml_fol.conduct;;
