(* The probe's limit of depth lets the calls that are stepped over run at full speed. *)

#open "debug_probe";;
#open "debug_info";;

type t = {mutable pace : pace; mutable watched : frame option};;

let new () = {pace = Continue; watched = None};;

let pace t = t.pace;;

let watch t frame =
  (match t.watched with Some other -> other.is_watched <- false | None -> ());
  (match frame with Some wanted -> wanted.is_watched <- true | None -> ());
  t.watched <- frame;;

(* Each phrase has a frame of its own, at depth 1. *)
let step_over t state frame = watch t (Some frame); state.depth_limit <- max 1 frame.depth;;

let begin_at t state pace frame =
  t.pace <- pace;
  match pace with
    Continue -> watch t None; state.depth_limit <- 0
  | Step -> watch t None; state.depth_limit <- max_int
  | Next -> step_over t state frame
  | Finish -> watch t (Some frame); state.depth_limit <- frame.depth - 1;;

(* While finishing, only an exception leads to a stop within the limit. *)
let stops_here t info state frame previous =
  frame.depth <= state.depth_limit
  && begin
    let here = site info frame.site in
    if t.pace == Next then step_over t state frame;
    t.pace == Finish || previous < 0 || here.role != Statement
    || (site info previous).line <> here.line
  end;;

let stops_after t state frame =
  if t.pace == Next then step_over t state frame.caller;
  t.pace == Finish;;
