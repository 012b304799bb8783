(* Puts [debug_info.marker]s in RML: before each premise, and at each conclusion. The debugger sees
   RML's types as ZINC code does, and a relation as a function of a tuple. *)

value implementation : debug_info.t -> rml_typed.t -> rml_typed.t;;

(* [as_function fresh dialect relation arity] is that function. It raises [Failure] if the relation
   fails. [fresh] makes a variable. *)
value as_function :
  (string -> lambda.variable) -> rml_ast.dialect -> lambda.global -> int -> lambda.t;;
