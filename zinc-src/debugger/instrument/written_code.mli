(* Tells the code that the user wrote from what a generator put around it. *)

type t;;

(* The function says whether a generator wrote a text. *)
value new : debug_info.t -> (source.t -> bool) -> t;;

(* The line where an expression begins, if the user wrote it. *)
value line : t -> location.t -> debug_info.line option;;

(* The same for the definition of the function that has this name, and lies here. *)
value definition_line : t -> location.t -> string -> debug_info.line option;;

(* How to show a variable that is bound here, unless it is the generator's own. *)
value variable_name : t -> location.t -> string -> string option;;

value is_hidden_function : t -> location.t -> string -> bool;;
