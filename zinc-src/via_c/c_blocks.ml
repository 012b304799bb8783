(* Follows every path through the code once, on a symbolic stack. Until the blocks are put in order,
   [2 * i] is the one that begins at instruction [i], and [2 * i + 1] the one that this instruction
   needs for itself: the return point of a call, the way into a handler, or the step of a loop. *)

#open "opcode";;
#open "bytecode";;
#open "c_flow";;
#open "c_stack";;

type walk =
  {program : c_operations.program;
   instructions : instruction vect;
   is_target : bool vect;
   blocks : block option vect;
   is_met : bool vect;
   mutable waiting : (unit -> unit) list;
   mutable deepest : int};;

(* The block that is being made. [traps] has the handlers whose traps are set, innermost first. *)
type opened = {number : int; how : arrival; from : site; traps : int list; stack : c_stack.t};;

(* These bound the size of a block, and the depth of an expression. *)
let most_statements = 100 and most_instructions = 200;;

let at_instruction i = 2 * i and owned_by i = 2 * i + 1;;

(* Whether the code from here reads what the accumulator holds now. *)
let wants_accumulator walk first =
  let rec from at jumps =
    let {op = op; x = x; _} = walk.instructions.(at) in
    match op with
      Pop | PopTrap -> from (at + 1) jumps
    | Jump -> not mem at jumps && from x (at :: jumps)
    | Call | TailCall -> c_operations.captured walk.program x > 0
    | _ -> (info op).reads <> Nothing in
  from first [];;

(* An exception that is named or built on the spot has no history. *)
let history walk at exception_value =
  let source = if walk.is_target.(at) then Jump else walk.instructions.(at - 1).op in
  match walk.instructions.(at).op, exception_value with
    Reraise, Variable v -> Caught_in v.slot
  | _ -> if mem source [Const; Global; Block] then Fresh else By_value;;

let innermost = function handler :: _ -> Some handler | [] -> None;;

let add walk number how from traps statements ending =
  walk.blocks.(number) <-
    Some {arrival = how; start = from; handler = innermost traps; statements = statements;
          ending = ending};;

let close walk b = add walk b.number b.how b.from b.traps;;

let later walk action = walk.waiting <- action :: walk.waiting;;

(* The number of the block at that instruction, which is made later if this is the first way in. *)
let rec target walk shape traps at =
  if not walk.is_met.(at) then begin
    walk.is_met.(at) <- true;
    let holds_value = wants_accumulator walk at && not shape.holds_float in
    let from = {instruction = at; depth = shape.height + (if holds_value then 1 else 0)} in
    later walk (fun () ->
      step walk {number = at_instruction at; how = Jumped_to; from = from; traps = traps;
                 stack = start shape} at)
  end;
  at_instruction at

and go walk b traps at =
  let (shape, statements) = finish b.stack (wants_accumulator walk at) in
  close walk b statements (Goto (target walk shape traps at))

(* A box that is not made yet must meet the instruction that opens it. *)
and proceed walk b at =
  let is_long =
    statement_count b.stack > most_statements || at - b.from.instruction > most_instructions in
  let may_end = match accumulator b.stack with Operation ("BOXED", _) -> false | _ -> true in
  if walk.is_target.(at) || is_long && may_end then go walk b b.traps at else step walk b at

and call walk b at callee count has_closure is_tail =
  let closure = if has_closure then [accumulator b.stack] else [] in
  let arguments = pop b.stack count @ closure in
  if is_tail then close walk b (snd (finish b.stack false)) (Invoke (callee, arguments, None))
  else begin
    drop b.stack 1;
    let (shape, statements, known) = finish_call b.stack in
    close walk b statements (Invoke (callee, arguments, Some (owned_by at)));
    later walk (fun () ->
      proceed walk {number = owned_by at; how = Returned_to; traps = b.traps;
                    from = {instruction = at; depth = shape.height}; stack = resume shape known}
        (at + 1))
  end

and step walk b at =
  let stack = b.stack and instruction = walk.instructions.(at) in
  let {op = op; x = x; y = y; targets = targets; _} = instruction and a = accumulator stack in
  let ends make =
    let (shape, statements) = finish stack false in
    close walk b statements (make shape (target walk shape b.traps)) in
  let branch test yes no = ends (fun _ block_at -> Branch (test, block_at yes, block_at no))
  and cases block_at = lists.map_indexed (fun n t -> (n, block_at t))
  and has_tag () = Operation ("z_has_tag", [a; Literal (string_of_int x)]) in
  walk.deepest <- max walk.deepest (depth stack);
  match op with
    Apply | TailApply -> call walk b at Unknown x true (op == TailApply)
  | Call | TailCall ->
      call walk b at (Known x) (c_operations.arity walk.program x)
        (c_operations.captured walk.program x > 0) (op == TailCall)
  | Return -> ends (fun _ _ -> Leave a)
  | Raise | Reraise -> ends (fun _ _ -> Throw (history walk at a, a, at))
  | Jump -> go walk b b.traps x
  | JumpIf -> branch (c_operations.condition a) x (at + 1)
  | JumpIfNot -> branch (Operation ("NOT", [c_operations.condition a])) x (at + 1)
  | JumpIfBlock -> branch (Operation ("NOT", [Operation ("IS_IMMEDIATE", [a])])) x (at + 1)
  | JumpIfImmediate -> branch (Operation ("IS_IMMEDIATE", [a])) x (at + 1)
  | JumpIfTag -> branch (has_tag ()) y (at + 1)
  | JumpIfNotTag -> branch (Operation ("NOT", [has_tag ()])) y (at + 1)
  | Switch ->
      ends (fun _ block_at ->
        Select (Operation ("z_constructor", [a]), cases block_at (list_of_vect targets), None))
  | SwitchInt ->
      ends (fun _ block_at ->
        let other = block_at targets.(0) in
        let given = cases block_at (tl (list_of_vect targets)) in
        Select (Operation ("UNTAG", [a]),
                lists.filter_map (fun (n, t) -> if t == other then None else Some (x + n, t)) given,
                Some other))
  | Next ->
      ends (fun shape block_at ->
        let index = word (shape.height - 2) and bound = word (shape.height - 1) in
        add walk (owned_by at) Jumped_to {instruction = at; depth = shape.height} b.traps
          [Set (index, Operation ("ADD", [Variable index; Integer x]))]
          (Goto (block_at y));
        Branch (Operation ("EQ", [Variable index; Variable bound]), block_at (at + 1), owned_by at))
  | PushTrap ->
      ends (fun shape block_at ->
        let inside = {height = shape.height + 2; floats = shape.floats; holds_float = false} in
        add walk (owned_by at) Caught {instruction = at; depth = shape.height} b.traps []
          (Goto (block_at x));
        Try (target walk inside (owned_by at :: b.traps) (at + 1), owned_by at))
  | PopTrap ->
      drop stack 2;
      emit stack (Pop_trap (depth stack));
      go walk b (tl b.traps) (at + 1)
  | _ ->
      let next = if walk.is_target.(at + 1) then None else Some walk.instructions.(at + 1) in
      c_operations.run walk.program stack at instruction next;
      proceed walk b (at + 1);;

let in_reverse_postorder found =
  let block n = match found.(n) with Some made -> made | None -> invalid_arg "c_blocks" in
  let place = make_vect (vect_length found) (-1) and order = ref [] in
  let rec visit n =
    if place.(n) < 0 then begin
      place.(n) <- 0;
      do_list visit (sort.sort (prefix >=) (successors (block n)));
      order := n :: !order
    end in
  visit 0;
  lists.do_indexed (fun i n -> place.(n) <- i) !order;
  vect_of_list !order |> map_vect (fun n ->
    let b = block n in
    {arrival = b.arrival; start = b.start; statements = b.statements;
     handler = (match b.handler with Some h -> Some place.(h) | None -> None);
     ending = map_successors (fun next -> place.(next)) b.ending});;

let of_function program f =
  let instructions = program.c_operations.code.(f) in
  let length = vect_length instructions and {x = arity; y = captured; _} = instructions.(0) in
  let walk =
    {program = program; instructions = instructions; is_target = make_vect length false;
     blocks = make_vect (2 * length) None; is_met = make_vect length false; waiting = [];
     deepest = 0} in
  do_vect (iter_targets (fun at -> walk.is_target.(at) <- true)) instructions;
  step walk {number = 0; how = Entered arity; traps = [];
             from = {instruction = 0; depth = arity + min captured 1};
             stack = start {height = 0; floats = []; holds_float = false}} 0;
  while walk.waiting != [] do
    let action = hd walk.waiting in
    walk.waiting <- tl walk.waiting;
    action ()
  done;
  (in_reverse_postorder walk.blocks, walk.deepest);;
