(* Cuts lines into phrases. It reads no line beyond the one where a phrase ends, so the phrase
   itself can read those that follow. *)

type t;;

(* [new name next_line]. The function is told whether a phrase has begun; it gives a line with its
   line end, or raises [End_of_file]. *)
value new : string -> (bool -> string) -> t;;

value of_channel : string -> in_channel -> t
and of_source : source.t -> t;;

(* The text of the next phrase, which knows its line and column. Raises [diagnostic.Error] if that
   is not text. If it is interrupted, what it had read of the phrase is dropped. *)
value next : t -> source.t option;;
