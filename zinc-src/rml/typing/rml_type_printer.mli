(* Types and interfaces as RML text. *)

(* A printer letters the variables in the order that it meets them, over all that it prints. *)
type t;;

(* A printer for messages, which cuts a huge type short. The function names a type. *)
value brief : (rml_types.path -> string) -> t;;

(* [name_within dialect unit_name defines path] is how a unit writes a type, if [defines] holds for
   the names of its own types. *)
value name_within : rml_ast.dialect -> string -> (string -> bool) -> rml_types.path -> string;;

(* Keeps the letters of the annotations in these types from being given to other variables. *)
value reserve : t -> rml_types.t list -> unit;;

value show : t -> rml_types.t -> string;;

(* For a message from outside any module: every type but the standard ones is qualified. *)
value to_string : rml_types.t -> string;;

(* A type, to be printed with the emphasis of diagnostics. It is good for nothing else. *)
value emphasised : rml_types.t -> rml_types.t;;

(* These give whole lines, indented by so many columns and folded at 80. [specification] takes the
   keyword. *)
value declaration :
  rml_ast.dialect -> (rml_types.path -> string) -> int -> rml_types.declaration -> string
and specification : (rml_types.path -> string) -> int -> string -> rml_types.global -> string;;

(* From [module] to [end] and its newline. *)
value interface : rml_ast.dialect -> rml_types.interface -> string;;
