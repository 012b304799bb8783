#open "c_flow";;
#open "c_slots";;
#open "c_placed";;

let registers = 6;;

(* The sets say nothing about a slot that is dead. [unkept] is the slot of an exception whose
   abandoned frames are still whole: see docs/using/backtraces.md. *)
type state =
  {mutable loaded : c_slots.t;
   mutable stored : c_slots.t;
   mutable floats : c_slots.t;
   mutable unkept : int option;
   mutable written : line list};;       (* the latest first *)

type context =
  {blocks : c_flow.t;
   pieces : int vect;
   ways_in : int list vect;
   sets : c_liveness.t;
   entries : state vect;
   exits : state vect};;

let state loaded stored floats unkept =
  {loaded = loaded; stored = stored; floats = floats; unkept = unkept; written = []};;

let copy s = state s.loaded s.stored s.floats s.unkept;;

let write s line = s.written <- line :: s.written;;

let variables s slots =
  map (fun slot -> {slot = slot; is_float = has s.floats slot}) (elements slots);;

let load s slots =
  do_list (fun v -> write s (Load v)) (variables s (without slots s.loaded));
  s.loaded <- s.loaded lor slots;;

let save s slots =
  do_list (fun v -> write s (Save v)) (variables s (without slots s.stored));
  s.stored <- s.stored lor slots;;

(* A slot that the handler reads is kept current in the frame. *)
let define s guarded v =
  let slot = only v.slot in
  s.loaded <- s.loaded lor slot;
  s.stored <- without s.stored slot;
  s.floats <- if v.is_float then s.floats lor slot else without s.floats slot;
  if s.unkept = Some v.slot then s.unkept <- None;
  save s (slot land guarded);;

(* Comes before anything that may write over the abandoned frames, or lose sight of the exception,
   in block [b]. *)
let keep_trace c s b =
  match s.unkept with
    None -> ()
  | Some slot ->
      let by_value = has c.sets.c_liveness.handed_on.(b) slot in
      if by_value || has c.sets.c_liveness.reraised.(b) slot then
        write s (Keep_trace (slot, by_value));
      s.unkept <- None;;

let hands_on s expressions =
  match s.unkept with
    Some slot -> has (c_liveness.handed_on_by expressions) slot
  | None -> false;;

(* Statements *)

(* The slow path leaves everything where it found it, so the fast one pays nothing. *)
let seldom s test site live make =
  let slow = copy s in
  save slow live;
  write slow (make {site = site; roots = without live s.floats});
  slow.loaded <- 0;
  load slow (s.loaded land live);
  write s (When (test, rev slow.written));;

let place_statement c s b guarded (before, statement, after) =
  let writes_frame =
    match statement, assigned statement with
      (Reserve _ | Request _), _ -> true
    | _, Some v -> v.slot >= near
    | _, None -> false in
  if writes_frame || hands_on s (operands statement) then keep_trace c s b;
  load s (read_by (operands statement));
  (match statement with
     Reserve (words, site) ->
       seldom s (Operation ("LACKS", [Literal (string_of_int !words)])) site before
         (fun stop -> Collect (!words, stop))
   | Request request ->
       let kept = without after (only request.result.slot) in
       let fields =
         match request.service with Make_large _ -> read_by request.arguments | _ -> 0 in
       save s kept;
       write s (Ask (request, without (kept lor fields) s.floats));
       s.loaded <- 0
   | _ -> write s (Plain statement));
  match assigned statement with Some v -> define s guarded v | None -> ();;

(* Joins *)

let is_loop_head c b = exists (fun from -> from >= b) c.ways_in.(b);;

let most_blocks_surveyed = 200;;

(* What the loop at [head] reads and assigns, and whether it calls. A rough answer costs only
   speed. *)
let survey c head =
  let seen = ref [] and read = ref 0 and changed = ref 0 and calls = ref false in
  let rec visit b =
    if b >= head && not memq b !seen && list_length !seen < most_blocks_surveyed then begin
      let block = c.blocks.(b) in
      seen := b :: !seen;
      read := !read lor read_by (last_operands block.ending @ flat_map operands block.statements);
      block.statements |> do_list (fun statement ->
        changed := !changed lor assigned_by statement;
        match statement with Request _ -> calls := true | _ -> ());
      if b != head then do_list visit c.ways_in.(b)
    end in
  do_list visit c.ways_in.(head);
  (!read, !changed, !calls || c.pieces.(head) == head);;

(* A piece receives values in the argument registers, and finds the rest in the frame. *)
let for_piece s live =
  let passed = lists.take registers (rev (elements (without live (s.stored lor s.floats)))) in
  let loaded = it_list (fun all slot -> all lor only slot) 0 passed in
  state loaded (without live loaded) s.floats None;;

let joined c b guarded =
  let live = c.sets.c_liveness.live.(b) in
  let earlier = map (fun from -> c.exits.(from)) (find_all (fun from -> from < b) c.ways_in.(b)) in
  let in_all part = it_list (fun all s -> all land part s) live earlier in
  let loaded = in_all (fun s -> s.loaded) and stored = in_all (fun s -> s.stored) in
  let (loaded, stored) =
    if not is_loop_head c b then (loaded, stored lor guarded) else
    match survey c b with
      (_, changed, true) -> (0, without live changed lor guarded)
    | (read, changed, false) -> (live land read, without stored changed lor guarded) in
  let unkept = match c.ways_in.(b) with [_] -> (hd earlier).unkept | _ -> None in
  let s = state (loaded lor without live stored) stored (hd earlier).floats unkept in
  if c.pieces.(b) == b then for_piece s live else s;;

let passed c b = if c.pieces.(b) == b then variables c.entries.(b) c.entries.(b).loaded else [];;

let jump c from b =
  let s = copy from and wanted = c.entries.(b) in
  if wanted.unkept = None then keep_trace c s b;
  save s wanted.stored;
  load s wanted.loaded;
  rev (Jump_to (b, passed c b) :: s.written);;

(* Blocks *)

let receive s live v register =
  if v.slot >= near || has live v.slot then (write s (Receive (v, register)); define s 0 v);;

let calls block = match block.ending with Invoke _ -> true | _ -> false;;

let arrive c b guarded =
  let {arrival = arrival; start = start; _} = c.blocks.(b) in
  let live = c.sets.c_liveness.live.(b) in
  match arrival with
    Entered arity ->
      let s = state 0 0 0 None in
      if exists calls (list_of_vect c.blocks) then write s (Check_stack start.depth);
      for i = 0 to start.depth - 1 do
        receive s live (word (if i < arity then arity - 1 - i else i)) i
      done;
      s
  | Returned_to | Caught ->
      let s = state 0 live c.exits.(hd c.ways_in.(b)).floats None in
      write s (Pop_frame start.depth);
      receive s live (word start.depth) 0;
      if arrival = Caught then begin
        if start.depth < near then s.unkept <- Some start.depth
        else write s (Keep_trace (start.depth, true))
      end;
      s
  | Jumped_to ->
      c.entries.(b) <- joined c b guarded;
      let s = copy c.entries.(b) in
      lists.do_indexed (fun i v -> write s (Receive (v, i))) (passed c b);
      if is_loop_head c b then
        seldom s (Literal "INTERRUPTED") start live (fun stop -> Serve_signals stop);
      s;;

let saved_for c b = without c.sets.c_liveness.live.(b) (only c.blocks.(b).start.depth);;

(* All but the jumps, which wait until their targets are placed. *)
let place_block c b =
  let guarded = c_liveness.guarded c.blocks c.sets b and ending = c.blocks.(b).ending in
  let s = arrive c b guarded in
  do_list (place_statement c s b guarded) (c_liveness.needed c.blocks c.sets b);
  let wait_for next = keep_trace c s b; save s (saved_for c next) in
  (match ending with
     Invoke (_, _, Some next) -> wait_for next
   | Try (_, handler) -> wait_for handler
   | Throw (Caught_in _, _, _) -> ()
   | _ -> if hands_on s (last_operands ending) then keep_trace c s b);
  load s (read_by (last_operands ending));
  c.exits.(b) <- s;;

let grouped cases =
  let by_target = table.new 16 in
  cases |> do_list (fun (n, next) ->
    table.set by_target next (n :: table.find_or_add by_target next (fun () -> [])));
  map (fun (next, numbers) -> (rev numbers, next)) (table.to_list by_target);;

let last_lines c b =
  let s = c.exits.(b) in
  match c.blocks.(b).ending with
    Goto next -> jump c s next
  | Branch (test, yes, no) -> When (test, jump c s yes) :: jump c s no
  | Select (e, cases, other) ->
      [Cases (e, map (fun (numbers, next) -> (numbers, jump c s next)) (grouped cases),
              match other with Some next -> Some (jump c s next) | None -> None)]
  | Try (body, handler) -> Push_trap (c.blocks.(handler).start.depth, handler) :: jump c s body
  | Throw (Caught_in slot, e, _) when s.unkept = Some slot -> [Pass_on e]
  | ending -> [End ending];;

let place blocks pieces =
  let count = vect_length blocks in
  let c =
    {blocks = blocks; pieces = pieces; ways_in = predecessors blocks;
     sets = c_liveness.of_function blocks;
     entries = make_vect count (state 0 0 0 None); exits = make_vect count (state 0 0 0 None)} in
  for b = 0 to count - 1 do place_block c b done;
  init_vect count (fun b ->
    {lines = rev c.exits.(b).written @ last_lines c b;
     saved =
       if blocks.(b).arrival <> Returned_to then 0
       else without (saved_for c b) c.exits.(hd c.ways_in.(b)).floats});;
