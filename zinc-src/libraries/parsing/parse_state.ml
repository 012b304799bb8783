(* The one piece of global state that parsers have. *)

let undecoded = [|Look_up|];;

let new_state number =
  {mask = 0; row = undecoded; gotos = [||]; shortcuts = [||]; moves = [||]; after_error = None;
   state_number = number};;

let ground =
  let nowhere = new_state (-1) and nothing = obj.repr () in
  let rec cell = {state = nowhere; datum = nothing; start = 0; stop = 0; below = cell} in
  cell;;

let rec down cell count = if count <= 0 then cell else down cell.below (count - 1);;

let shown = {top = ground; symbols = 0; latest = None; lost = None; tracing = false};;
