(* Every loop here is a tail call, so neither a long stream nor deep splices use the stack; and
   nothing points from a stream to what it has consumed. *)

let create state = {state = state; rank = 0};;
let known_element x rest = Ready (x, rest);;
let element compute rest = Element (compute, rest);;
let splice compute rest = Splice (compute, rest);;
let nothing = Empty;;

let rec representative s = match s.state with Same_as other -> representative other | _ -> s;;

(* Union by rank: whichever of the two a program holds on to, it keeps no long chain alive. *)
let merge reader source =
  if source.rank > reader.rank then reader.state <- Same_as source
  else if source != reader then begin
    reader.state <- source.state;
    source.state <- Same_as reader;
    if source.rank = reader.rank then reader.rank <- reader.rank + 1
  end;;

let share = function Empty | Shared _ as state -> state | state -> Shared (create state);;

(* After this, the state of a settled stream can be copied without evaluating anything twice. *)
let make_copyable s =
  match s.state with
    Ready (x, rest) -> s.state <- Ready (x, share rest)
  | Inside nest -> nest.after <- share nest.after
  | _ -> ();;

(* Evaluates until the state is [Empty], [Ready] or [Inside], and gives the stream that has it. *)
let rec settle s =
  match s.state with
    Empty | Ready _ | Inside _ -> s
  | Element (compute, rest) -> s.state <- Ready (compute (), rest); s
  | Generator next as again -> s.state <- next again; s
  | Same_as other -> settle other
  | Splice (compute, Empty) ->
      let source = representative (compute ()) in
      merge (representative s) source;
      settle s
  | Splice (compute, rest) ->
      let inner = compute () in
      s.state <- Inside {inner = inner; after = rest; path = [inner]};
      s
  | Shared original ->
      let settled = settle original in
      make_copyable settled;
      s.state <- settled.state;
      s;;

let is_finished nest = (representative nest.inner).state == Empty;;

(* The stream whose own state is [Ready] with the first element of [s], or an [Empty] one. *)
let rec front s =
  let settled = settle s in
  match settled.state with
    Inside nest ->
      if is_finished nest then begin settled.state <- nest.after; front settled end
      else descend settled nest nest.path
  | _ -> settled

(* A stream stays [Inside] another until that one is empty, so while the top of a path has elements,
   the rest of the path holds, whoever else has been reading. *)
and descend s nest path =
  match path with
    [] -> front s
  | top :: outer ->
      let settled = settle top in
      match settled.state with
        Empty -> descend s nest outer
      | Inside deeper ->
          if is_finished deeper then begin settled.state <- deeper.after; descend s nest path end
          else descend s nest (deeper.inner :: path)
      | _ ->
          if nest.path != path then nest.path <- path;
          settled;;

let peek s = match s.state with Empty | Ready _ as state -> state | _ -> (front s).state;;

let junk s =
  match s.state with
    Ready (_, rest) -> s.state <- rest
  | _ ->
      let holder = front s in
      match holder.state with Ready (_, rest) -> holder.state <- rest | _ -> ();;

let tail s =
  let enclose inner after = create (Inside {inner = inner; after = after; path = [inner]}) in
  let rec copy s afters =
    let settled = settle s in
    make_copyable settled;
    match settled.state with
      Inside nest -> copy nest.inner (nest.after :: afters)
    | Ready (_, rest) -> it_list enclose (create rest) afters
    | _ -> create Empty in
  let _ = front s in
  copy s [];;
