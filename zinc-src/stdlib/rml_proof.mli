(* Internal: the derivation of a call of a traced RML program. *)

type t;;

(* For a call that has begun. *)
value new : rml_call.t -> t;;

(* [offer proof premise]: one of its clauses has made that call. *)
value offer : t -> t -> unit;;

(* This is the clause that proves it, if any does. *)
value conclude : t -> rml_call.clause -> unit;;

(* The call has given these results. It forgets the premises that its clause does not have. *)
value finish : t -> obj.obj -> unit;;

(* On standard output, a call on each line. The depth is that below which nothing was offered. *)
value print : int -> t -> unit;;
