(* RML's types as ZINC code sees them. [real] is [float] and [vector] is [vect]. An lvar, and a
   relation that is used as a value, have abstract types: ZINC code can only hand them on. *)

(* The types of an interface. With the flag, also its values and relations, the latter as [curried]
   functions. *)
value signature : bool -> rml_types.interface -> signature.t;;

(* The arguments and results of a relation's type. *)
value as_relation : rml_types.t -> (rml_types.t list * rml_types.t list) option;;

(* The scheme of a global that is no relation. *)
value of_value : rml_types.t -> types.t;;

(* Makes a function that does the same to several types, which may share variables. *)
value translator : unit -> rml_types.t -> types.t;;

(* The schemes of a function with these arguments and results. They differ if there are several
   arguments. *)
value curried : rml_types.t list * rml_types.t list -> types.t
and tupled : rml_types.t list * rml_types.t list -> types.t;;

(* The symbol of the curried function for the relation of this name. *)
value curried_symbol : string -> string;;

(* Aliases are expanded, so a type can be exponentially larger than its text. The functions
   above raise this; in a signature, such a type is abstract, and such a value is missing. *)
exception Too_large;;

value lvar_path : types.path
and relation_path : types.path;;
