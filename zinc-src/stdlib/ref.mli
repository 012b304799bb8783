(* References: cells whose contents can be replaced. *)

type 'a ref = ref of mutable 'a;;

value prefix ! : 'a ref -> 'a = 1 "%deref"
and prefix := : 'a ref -> 'a -> unit = 2 "%assign";;

(* Add and subtract 1. *)
value incr : int ref -> unit = 1 "%incr"
and decr : int ref -> unit = 1 "%decr";;
