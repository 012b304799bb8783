(* A signal handler can run only where a function begins, so it never sees a frame half changed.
   Nothing needs to happen when an exception leaves frames: the next [stop] or [mark] says which
   frame is the innermost. *)

let kept_tail_calls = 8;;

let deepest = 4000000;;

let nothing = obj.repr ();;

let rec root =
  {site = -1; variables = nothing; last_stop = -1; caller = root; depth = 0; is_watched = false;
   fired = []; tail_calls = 0; is_in_tail_call = false; dropped = 0; last_dropped = root};;

let state =
  {root = root; innermost = root; phrase = 0; armed = [||]; depth_limit = 0;
   on_stop = (fun _ _ -> ()); on_return = (fun _ _ -> ()); replacements = [||]};;

let begin_phrase number = state.phrase <- number; state.innermost <- root;;

let replacement number = state.replacements.(number);;

let enter site variables =
  let caller = state.innermost in
  if caller.depth = deepest then raise Out_of_memory;
  let frame =
    {site = site; variables = variables; last_stop = -1; caller = caller; depth = caller.depth + 1;
     tail_calls = (if caller.is_in_tail_call then caller.tail_calls + 1 else 0);
     is_watched = false; fired = []; is_in_tail_call = false; dropped = 0; last_dropped = root} in
  state.innermost <- frame;
  frame;;

let mark frame site variables =
  frame.site <- site;
  frame.variables <- variables;
  state.innermost <- frame;;

let stop frame site variables =
  let previous = frame.last_stop in
  mark frame site variables;
  frame.last_stop <- site;
  if frame.depth <= state.depth_limit || state.armed.(site) then state.on_stop frame previous;;

let leave frame result =
  state.innermost <- frame.caller;
  if frame.is_watched then state.on_return frame result;
  result;;

let drops frame =
  if frame.tail_calls < kept_tail_calls || frame.is_watched then begin
    frame.is_in_tail_call <- true;
    false
  end else begin
    frame.caller.dropped <- frame.caller.dropped + 1;
    frame.caller.last_dropped <- frame;
    state.innermost <- frame.caller;
    true
  end;;

let innermost () = state.innermost and restore frame = state.innermost <- frame;;
