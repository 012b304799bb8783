(* Advice for those who write what flex would take. Each adds it to an error, where it fits. *)

(* The whole file is for flex. *)
value for_flex_file : source.t -> diagnostic.t -> diagnostic.t;;

(* The error came inside brackets that open at this offset, and they hold a set such as [[a-z]]. *)
value for_bare_set : source.t -> int -> diagnostic.t -> diagnostic.t;;
