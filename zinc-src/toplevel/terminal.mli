(* Lines typed on a terminal, with editing, completion and a history that is kept between runs. *)

(* Whether standard input is one. *)
value is_present : unit -> bool;;

(* The function gives the names to complete. Ctrl-C at the prompt raises
   [live_code.Raised sys.Break]. *)
value reader : (unit -> string list) -> phrase_reader.t;;

(* [command prompt verbs names] is one line without its end, in which the first word is completed
   from the verbs. It is remembered only in this run. Raises [End_of_file], and on Ctrl-C as
   above. *)
value command : string -> string list -> string list -> string;;

(* Forgets the lines of a paste that have not been read yet. *)
value drop_paste : unit -> unit;;
