(* How far the program is to go before it stops again, if no breakpoint comes first. *)

type pace =
    Continue
  | Step                                (* to another line or premise, in any function *)
  | Next                                (* likewise, but not in one that this frame calls *)
  | Finish;;                            (* until this frame returns *)

type t;;

value new : unit -> t;;

(* Before the program goes on. The frame is the one that the user has chosen. *)
value begin_at : t -> debug_probe.state -> pace -> debug_probe.frame -> unit;;

value pace : t -> pace;;

(* These answer [on_stop] and [on_return] of [debug_probe]: whether it has gone far enough. *)
value stops_here : t -> debug_info.t -> debug_probe.state -> debug_probe.frame -> int -> bool
and stops_after : t -> debug_probe.state -> debug_probe.frame -> bool;;
