(* The loader makes a variable, a constant or a field into an operand of the instruction that uses
   it, at no cost. But if a call or a branch comes between the two, it must be saved on the stack.
   When nothing can change it, it may as well be fetched afterwards:

     Node (insert left, key, right)             let l = insert left in Node (l, key, right)

   That also makes the frame smaller during the call. A field waits only for a branch: during a call
   or a loop it would keep the rest of its block alive. *)

#open "lambda";;
#open "lambda_tools";;

(* The walk keeps a clock, which every call, branch and assignment advances. *)
type state = {
  mutable clock : int;
  mutable waited_at : int;              (* the latest call or loop *)
  assigned_at : int vect;               (* by variable *)
  fresh : unit -> int
};;

(* An operand that has been walked. [interrupts] says that the clock advanced. *)
type operand = {term : lambda.t; interrupts : bool};;

(* A large block is filled from the stack in any case. *)
let most_operands = 8;;

let rec can_wait state since = function
    Const _ | Global _ -> true
  | Var x -> state.assigned_at.(x.id) <= since
  | Prim (Field (_, Immutable), [Var _ as holder]) ->
      state.waited_at <= since && can_wait state since holder
  | Prim (Instruction (opcode.Unbox, _), [float]) -> can_wait state since float
  | _ -> false;;

(* The operands are evaluated from the last to the first. *)
let rec gains waits = function
    [] -> false
  | first :: earlier -> if first.interrupts then exists waits earlier else gains waits earlier;;

(* [use] makes the term from its operands, which are [raw] floats or not. *)
let reorder state waits raw operands use =
  let rec bind fetched = function
      [] -> use fetched
    | operand :: later when waits operand -> bind (operand.term :: fetched) later
    | operand :: later ->
        let x = {name = "operand"; id = state.fresh (); unboxed = raw} in
        Let (x, operand.term, bind (Var x :: fetched) later) in
  bind [] (rev operands);;

let takes_floats = function
    Instruction (operation, _) -> (opcode.info operation).opcode.reads == opcode.Float
  | _ -> false;;

let are_few = function _ :: _ :: _ as terms -> list_length terms <= most_operands | _ -> false;;

(* The arguments of an ordinary call, or of the runtime's primitives, go on the stack anyway. Those
   of a tail call would be saved there, and then moved. *)
let rewrite state =
  let tick () = state.clock <- state.clock + 1 in
  let rec tail term =
    match term with
      Apply (callee, arguments, at) when are_few arguments ->
        let callee = other callee in
        schedule false arguments (fun given -> Apply (callee, given, at))
    | Let _ | Let_rec _ | Sequence _ | If _ | Switch _ | Switch_int _ | Try _ | Catch _ ->
        rebuild_by_position tail other term
    | _ -> other term
  and other term =
    match term with
      Var _ | Global _ | Const _ -> term
    | Prim (External _, _) -> tick (); rebuild other term
    | Prim (primitive, terms) when are_few terms ->
        schedule (takes_floats primitive) terms (fun given -> Prim (primitive, given))
    | Prim _ | Let _ | Sequence _ -> rebuild other term
    | Assign (x, _) -> tick (); state.assigned_at.(x.id) <- state.clock; rebuild other term
    | Function _ ->
        (* Its body runs later, and assigns nothing that is in scope here. *)
        let since = state.clock and waited_at = state.waited_at in
        let changed = rebuild tail term in
        state.clock <- since;
        state.waited_at <- waited_at;
        changed
    | Apply _ | While _ | For _ | Catch _ ->
        tick (); state.waited_at <- state.clock; rebuild other term
    | _ -> tick (); rebuild other term
  and schedule raw terms use =
    let since = state.clock in
    let operands = map walk terms in
    let waits operand = can_wait state since operand.term in
    if state.clock > since && gains waits operands then reorder state waits raw operands use
    else use (map (fun operand -> operand.term) operands)
  and walk term =
    let since = state.clock in
    let changed = other term in
    {term = changed; interrupts = state.clock > since} in
  tail;;

let program p =
  let assigned_at = make_vect p.next_id 0 in
  p |> pass (fun fresh ->
    rewrite {clock = 0; waited_at = 0; assigned_at = assigned_at; fresh = fresh});;
