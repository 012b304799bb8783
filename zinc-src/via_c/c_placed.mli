(* Code in which every move between a variable and the frame is written out. *)

#open "c_flow";;

(* [roots] are the near slots that the collector must visit. *)
type stop = {site : site; roots : c_slots.t};;

type line =
    Plain of statement                  (* never a [Reserve] or a [Request] *)
  | Save of variable
  | Load of variable
  | Receive of variable * int           (* from that argument register *)
  | Pop_frame of int
  | Check_stack of int                  (* with so many arguments in registers *)
  | When of expression * line list
  | Collect of int * stop
  | Serve_signals of stop
  | Ask of request * c_slots.t
  | Keep_trace of int * bool            (* of the exception in that slot; whether by value *)
  | Push_trap of int * int              (* its slot, and its handler *)
  | Jump_to of int * variable list      (* the first block of a piece receives these *)
  | Cases of expression * (int list * line list) list * line list option
  | Pass_on of expression               (* a raise that goes on from the latest *)
  | End of ending;;                     (* an [Invoke], a [Leave] or a [Throw] *)

(* [saved] holds the roots of a frame that waits to return to this block. *)
type block = {lines : line list; saved : c_slots.t};;
