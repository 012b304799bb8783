(* Orders the nodes of a graph, and adds the jumps that the order needs.

   A depth-first walk puts each node in front of everything placed so far, once its successors are
   placed. So only loops jump backwards, and a node that is still being visited is in a loop around
   the current one. Where a jump would lead to a short way out of the function, or to the test of a
   loop, that code is copied instead: this is how loops come to be tested at the bottom. *)

#open "opcode";;
#open "bytecode";;
#open "flow";;

(* How many instructions may be copied to save a jump: on the way out, and in a loop. *)
let exit_budget = 8;;
let loop_budget = 32;;

(* Placing *)

let place row node = node.progress <- Placed; row := node :: !row;;

let comes_next row node = match !row with first :: _ -> first == node | [] -> false;;

let in_loop node = (resolve node).progress == Visiting;;

(* The length of the straight code from this node, if it is worth copying. *)
let rec copy_length row budget length node =
  let node = resolve node in
  if length > budget then None
  else if comes_next row node then (if length <= exit_budget then Some length else None)
  else
    match node.step with
      Do (_, next) -> copy_length row budget (length + 1) next
    | Stop _ when length < exit_budget -> Some (length + 1)
    | Branch (_, taken, next) when in_loop taken || in_loop next -> Some (length + 1)
    | Table (_, nodes) when node.progress == Visiting && length + vect_length nodes <= budget ->
        Some (length + vect_length nodes)
    | _ -> None;;

(* Makes the front of the row go on as [node] does. *)
let rec continue_at row budget node =
  let node = resolve node in
  if not comes_next row node then
    match copy_length row budget 0 node with
      Some length -> copy row (budget - length) node
    | None -> node.is_target <- true; place row (make (Goto node))

and copy row budget node =
  let node = resolve node in
  if not comes_next row node then begin
    let twin = make node.step in
    (match node.step with
       Do (_, next) -> copy row budget next
     | Branch (instruction, taken, next) -> orient row budget twin instruction taken next
     | _ -> ());
    place row twin
  end

(* Turns a branch round if that lets it fall through, or stay in a loop without a jump. *)
and orient row budget node instruction taken next =
  let better_reversed =
    not comes_next row (resolve next) && (comes_next row (resolve taken) || in_loop next) in
  match opposite instruction with
    Some reversed when better_reversed ->
      node.step <- Branch (reversed, next, taken);
      continue_at row budget taken
  | _ -> continue_at row budget next;;

(* The highest rung above a node that some branch enters. *)
let rec ladder_top best node =
  match node.rung with
    Some rung -> ladder_top (if rung.is_target then rung else best) rung
  | None -> best;;

(* Straight code is gathered in [above], last first, so that its length costs no stack. *)
let rec visit row above node =
  let node = resolve node in
  if node.progress != Unvisited then begin
    (match above with [] -> () | _ -> continue_at row loop_budget node);
    do_list (place row) above
  end else begin
    node.progress <- Visiting;
    match node.step with
      Do (_, next) -> visit row (node :: above) next
    | last -> visit_successors row node last; do_list (place row) (node :: above)
  end

and visit_successors row node = function
    Branch (instruction, taken, next) ->
      visit_target row taken;
      visit row [] next;
      orient row loop_budget node instruction taken next
  | Table (_, nodes) ->
      for i = vect_length nodes - 1 downto 0 do visit_target row nodes.(i) done
  | _ -> ()

and visit_target row node =
  let node = resolve node in
  if node.progress == Unvisited then visit row [] (ladder_top node node);;

(* Numbering *)

(* Joins each run of pops that nothing enters midway. Returns the nodes last first. *)
let rec number_nodes count numbered = function
    [] -> numbered
  | ({step = Do ({op = Pop; x = first}, _)} as node)
    :: {step = Do ({op = Pop; x = second}, next); is_target = false} :: rest ->
      node.step <- Do (op1 Pop (first + second), next);
      number_nodes count numbered (node :: rest)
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
  | Table ({op = op; x = x}, nodes) -> {op = op; x = x; y = 0; targets = map_vect position_of nodes}
  | Goto target -> op1 Jump target.position
  | Undefined -> invalid_arg "layout: a label without code";;

let linearise entry =
  let row = ref [] in
  visit row [] entry;
  let numbered = number_nodes 0 [] !row in
  let code = make_vect (list_length numbered) (op0 Return) in
  do_list (fun node -> code.(node.position) <- instruction_of node) numbered;
  code;;
