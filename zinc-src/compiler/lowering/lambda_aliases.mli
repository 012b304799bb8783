(* Removes the [Let]s that cost more than they save. The loader folds a variable, an integer or a
   field of a variable into the instruction that uses it, so those are free to mention, while each
   [Let] is an instruction. *)

value program : lambda.program -> lambda.program;;

(* The same for optimised code, where no field is read after a call or a loop that it came before:
   its block would stay alive for longer than without the optimiser. *)
value safe_for_space : lambda.program -> lambda.program;;
