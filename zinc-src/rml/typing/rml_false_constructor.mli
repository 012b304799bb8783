(* A constructor that is misspelt, or lacks its module, is a variable in a pattern, and silently
   matches everything. *)

(* The warnings, once all types are known. *)
value warnings : rml_scope.t -> diagnostic.t list;;
