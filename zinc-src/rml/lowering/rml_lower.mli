(* From tidied plans to the lambda language, in direct style. A relation is a function of its
   arguments, or of [()] if it has none. It returns [()], its result, a tuple of its results, or
   [rml_primitives.failure]. Each definition is the global that has its name. *)

value program : rml_plan.program -> lambda.program;;
