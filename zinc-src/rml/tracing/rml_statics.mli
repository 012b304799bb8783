(* The constants by which a module describes itself to the library: shapes of types, and whatever
   else is plain data of the library's own types. *)

type t;;

(* The function finds the types of other modules. *)
value new : (rml_types.path -> rml_types.declaration option) -> rml_typed.t -> t;;

(* Adds a copy of the value to the module. It may hold only immediates, strings and blocks. *)
value add : t -> 'a -> rml_fol.datum;;

(* The type variables in these types, each once. *)
value variables : rml_types.t list -> rml_types.variable list;;

(* Those of the variables that are in the list become parameters, and the others are unknown. *)
value shape : t -> rml_types.variable list -> rml_types.t -> rml_shape.t;;

(* Defines the constants, and declares the datatypes that their shapes can reach. *)
value attach : t -> lambda.program -> lambda.program;;

(* Such a value as a constant. The string tells its strings from the others of that unit. *)
value constant : string -> string -> 'a -> lambda.constant;;

(* [library module name] is a function of the library. *)
value library : string -> string -> rml_fol.datum;;
