(* Constant folding, propagation and inlining. What it learns of the module's globals goes into the
   scope. Every global stays, with its meaning. *)

value program : summary.scope -> lambda.program -> lambda.program;;
