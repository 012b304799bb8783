(* [difference plan number clause] looks for a lexeme of that clause whose captures would be others
   in ocamllex. The search is bounded, so in a very large clause it may miss one. *)
value difference : lexer_plan.t -> int -> mll.clause -> mll_error.concern option;;
