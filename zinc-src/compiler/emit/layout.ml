(* Orders the nodes of a graph, and adds the jumps that the order needs.

   A jump that is taken costs several cycles, and only instructions that fall through can share a
   dispatch. So code is laid out in traces. A trace follows the likely way out of each branch, until
   it stops or meets code that has a place already; the unlikely ways, and the handlers of traps,
   start traces of their own further down. Where a trace would end by jumping to a short way out of
   the function, or to a test, that code is copied instead: this is how loops come to be tested at
   the bottom.

   The walk is depth first, so a node that is still being visited is in a loop around the current
   one. Each function returns the rest of the current trace, and adds those it starts to [aside]. *)

#open "opcode";;
#open "bytecode";;
#open "flow";;

(* How many instructions may be copied to save a jump: in a loop, and elsewhere. *)
let loop_budget = 32;;
let short_budget = 8;;

(* Placing *)

let place row node = node.progress <- Placed; node :: row;;

let is_new node = (resolve node).progress == Unvisited;;

let in_loop node = (resolve node).progress == Visiting;;

(* The length of the straight code from this node, if it is worth copying. Outside loops, only the
   first test is, which finds the budget whole. *)
let rec copy_length budget length node =
  let node = resolve node in
  if length > budget then None
  else
    match node.step with
      Do (_, next) -> copy_length budget (length + 1) next
    | Stop _ when length < short_budget -> Some (length + 1)
    | Branch (_, taken, next) when in_loop taken || in_loop next -> Some (length + 1)
    | Branch (instruction, _, _)
      when length < short_budget && budget == loop_budget && opposite instruction != None ->
        Some (length + 1)
    | Table (_, nodes) when node.progress == Visiting && length + vect_length nodes <= budget ->
        Some (length + vect_length nodes)
    | _ -> None;;

(* The highest rung above a node that some branch enters. *)
let rec ladder_top best node =
  match node.rung with
    Some rung -> ladder_top (if rung.is_target then rung else best) rung
  | None -> best;;

(* Straight code is gathered in [above], last first, so that its length costs no stack. *)
let rec follow aside budget above node =
  let node = resolve node in
  if node.progress != Unvisited then it_list place (rejoin aside budget node) above
  else begin
    node.progress <- Visiting;
    match node.step with
      Do (_, next) -> follow aside loop_budget (node :: above) next
    | _ -> it_list place (leave aside loop_budget node) (node :: above)
  end

and rejoin aside budget node =
  match copy_length budget 0 node with
    Some length -> copy aside (budget - length) node
  | None -> node.is_target <- true; [make (Goto node)]

and copy aside budget node =
  let twin = make (resolve node).step in
  match twin.step with
    Do (_, next) -> twin :: copy aside budget next
  | Table _ -> [twin]
  | _ -> twin :: leave aside budget twin

(* What follows the last node of some straight code. A branch whose likely way has a place already
   is turned round, so that going there takes one jump and not two. *)
and leave aside budget node =
  match node.step with
    Branch (instruction, taken, next) ->
      let (falls, jumps) =
        match opposite instruction with
          Some reversed when not is_new next && (in_loop next || not in_loop taken) ->
            node.step <- Branch (reversed, next, taken);
            (taken, next)
        | _ -> (next, taken) in
      let row = follow aside budget [] falls in
      start_trace aside jumps;
      row
  | Table (_, nodes) ->
      (* The first trace is the one that falls into the code after the switch. *)
      start_trace aside (likeliest nodes);
      do_vect (start_trace aside) nodes;
      []
  | _ -> []

and start_trace aside node =
  if is_new node then begin
    let node = resolve node in
    let row = follow aside loop_budget [] (ladder_top node node) in
    aside := row :: !aside
  end;;

(* Numbering *)

(* Joins each run of pops that nothing enters midway, and drops a jump to the very next node.
   Returns the nodes last first. *)
let rec number_nodes count numbered = function
    [] -> numbered
  | ({step = Do ({op = Pop; x = first}, _)} as node)
    :: {step = Do ({op = Pop; x = second}, next); is_target = false} :: rest ->
      node.step <- Do (op1 Pop (first + second), next);
      number_nodes count numbered (node :: rest)
  | {step = Goto target} :: (next :: _ as rest) when next == target ->
      number_nodes count numbered rest
  | node :: rest ->
      node.position <- count;
      number_nodes (count + 1) (node :: numbered) rest;;

let position_of node = (resolve node).position;;

(* Labels were looked through on the way, so a [Goto] in the row is a real jump. *)
let instruction_of node =
  match node.step with
    Do (instruction, _) -> instruction
  | Stop instruction -> instruction
  | Branch (instruction, taken, _) -> map_targets (fun _ -> position_of taken) instruction
  | Table ({op = op; x = x}, nodes) -> with_targets op x (map_vect position_of nodes)
  | Goto target -> op1 Jump target.position
  | Undefined -> invalid_arg "layout: a label without code";;

let linearise entry =
  let traces = ref [] in
  start_trace traces entry;
  let numbered = number_nodes 0 [] (list_it (prefix @) !traces []) in
  let code = make_vect (list_length numbered) (op0 Return) in
  do_list (fun node -> code.(node.position) <- instruction_of node) numbered;
  code;;
