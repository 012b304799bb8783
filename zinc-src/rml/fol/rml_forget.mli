(* A mark keeps alive all that is put on the trail after it, and a variable on the stack keeps its
   mark. So a mark that will not be undone to is forgotten, before any call that may set the trail
   and then return. The plans must be tidy. *)

value program : rml_plan.program -> rml_plan.program;;
