(* Brings a [let rec] to the form that needs no look inside an unfinished value. *)

(* The [outside] bindings come first, one after another. Each of the [members] is then a function,
   a parser, or data made of variables, constants, functions and data. *)
type group = {outside : typed.binding list; members : (typed.variable * typed.expr) list};;

(* Changes the parts of a tuple, a vector, a record or a constructor. *)
value map_parts : (typed.expr -> typed.expr) -> typed.expr -> typed.expr;;

value flatten : lower_context.t -> (typed.variable * typed.expr) list -> group;;
