(* Internal: why a call of a traced RML program failed. *)

(* The last premise that a call ran. *)
type premise = No_premise | Gave of rml_call.t * obj.obj | Differed of rml_call.t;;

(* The deepest call that failed, and some of the calls that led to it. *)
type t;;

(* [none] has a [depth] below that of any call. *)
value none : t
and depth : t -> int;;

(* For a call that fails though none of its own calls did. The chain is still empty. *)
value at : rml_call.t -> premise -> t;;

(* Adds calls to the outer end of the chain, innermost first. *)
value through : t -> rml_call.t list -> t;;

value report : t -> string;;
