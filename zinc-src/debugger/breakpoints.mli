(* The breakpoints, which last from run to run. *)

type t;;

value new : debug_info.t -> t;;

(* The way to compile a condition for a site. *)
type condition = {written : string; compile : debug_info.site -> evaluation.t};;

(* Sets one at those stops of the place where its condition makes sense, and says so. Raises
   [diagnostic.Error], about that word, if there is none. *)
value add : t -> command_text.word -> source_places.t -> condition option -> unit;;

(* Raises [diagnostic.Error] if the word is not the number of one. *)
value delete : t -> command_text.word -> unit
and delete_all : t -> unit;;

value print : t -> unit;;

(* Makes the program call the debugger at their sites, those of new definitions too. *)
value arm : t -> debug_probe.state -> unit;;

(* [reached all holds frame previous] is the number of the first breakpoint that fires where the
   frame is, if its stop before was that site. [holds] evaluates a condition. *)
value reached : t -> (evaluation.t -> bool) -> debug_probe.frame -> int -> int option;;
