(* Ranges of source text. *)

let span first last = {source = first.source; start = first.start; stop = last.stop};;
