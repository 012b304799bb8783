(* The types of [printf] formats. *)

(* The type of a string literal, written there, as a format. *)
value of_literal : type_scope.t -> location.t -> string -> types.t;;

(* Whether a literal with this expected type is a format. *)
value is_expected : type_scope.t -> types.t -> bool;;

(* The same, or a tuple that holds one. *)
value is_expected_within : type_scope.t -> types.t -> bool;;
