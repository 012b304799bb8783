#open "c_flow";;

type t =
  {mutable size : int;
   mutable float_slots : int list;              (* from the top down, as is the next *)
   mutable pending : (int * expression) list;   (* slots that have not been stored *)
   mutable held : expression;
   mutable held_is_float : bool;
   mutable emitted : statement list;            (* the latest first *)
   mutable count : int;
   mutable reserved : int ref option};;         (* the latest [Reserve], until a request *)

let resume shape pending =
  {size = shape.height; float_slots = shape.floats; pending = pending;
   held = Variable {slot = shape.height; is_float = shape.holds_float};
   held_is_float = shape.holds_float; emitted = []; count = 0; reserved = None};;

let start shape = resume shape [];;

let depth stack = stack.size and statement_count stack = stack.count;;

let give stack e = stack.held <- e; stack.held_is_float <- false
and give_float stack e = stack.held <- e; stack.held_is_float <- true
and accumulator stack = stack.held;;

let variable stack slot =
  let rec among = function
      top :: below -> top == slot || top > slot && among below
    | [] -> false in
  {slot = slot; is_float = among stack.float_slots};;

let emit stack statement =
  (match statement with Request _ -> stack.reserved <- None | _ -> ());
  stack.emitted <- statement :: stack.emitted;
  stack.count <- stack.count + 1;;

let set stack v e = if e <> Variable v then emit stack (Set (v, e));;

(* Storing what is pending. An expression may read a slot above its own that has been dropped, so
   the lowest goes first. *)

(* Whether only an assignment to a slot could change it. The collector expects far slots stored. *)
let is_stable (slot, e) =
  slot < c_slots.near
  && (match e with
        Integer _ | Literal _ | Code_of _ -> true
      | Variable v -> v.slot < slot
      | Operation _ -> false);;

let store stack entries =
  do_list (fun (slot, e) -> set stack (variable stack slot) e) (rev entries);;

let store_all stack = store stack stack.pending; stack.pending <- [];;

let store_unstable stack =
  let (stable, others) = partition is_stable stack.pending in
  store stack others;
  stack.pending <- stable;;

let store_accumulator stack =
  let v = {slot = stack.size; is_float = stack.held_is_float} in
  set stack v stack.held;
  stack.held <- Variable v;;

let settle stack = store_all stack; store_accumulator stack;;

let perform stack statement = store_unstable stack; emit stack statement;;

let define stack make =
  perform stack (make (word stack.size));
  give stack (Variable (word stack.size));;

(* The stack instructions *)

let local stack slot =
  let v = variable stack slot in
  stack.held <-
    (match lists.assoc_opt slot stack.pending with
       Some e when is_stable (slot, e) -> e
     | Some _ -> store_unstable stack; Variable v
     | None -> Variable v);
  stack.held_is_float <- v.is_float;;

let most_pending = 16;;

let grow stack n = stack.size <- stack.size + n;;

let push stack =
  if stack.held_is_float then stack.float_slots <- stack.size :: stack.float_slots;
  if stack.held <> Variable {slot = stack.size; is_float = stack.held_is_float} then
    stack.pending <- (stack.size, stack.held) :: stack.pending;
  grow stack 1;
  if list_length stack.pending > most_pending then store_all stack;;

let drop stack n =
  grow stack (-n);
  let rec below slot_of = function
      top :: rest when slot_of top >= stack.size -> below slot_of rest
    | rest -> rest in
  stack.pending <- below fst stack.pending;
  stack.float_slots <- below (fun slot -> slot) stack.float_slots;;

let rec pop stack n =
  if n == 0 then [] else
  let top =
    match stack.pending with
      (slot, e) :: _ when slot == stack.size - 1 -> e
    | _ -> Variable (variable stack (stack.size - 1)) in
  drop stack 1;
  top :: pop stack (n - 1);;

let take stack n = let first = stack.held in first :: pop stack n;;

let take_simple stack n =
  store_unstable stack;
  (match stack.held with Operation _ -> store_accumulator stack | _ -> ());
  take stack n;;

let set_local stack slot =
  store_all stack;
  set stack (variable stack slot) stack.held;;

let assign stack first count =
  store_all stack;
  let sources = rev (pop stack count) in
  lists.do_indexed (fun i e -> set stack (variable stack (first + i)) e) sources;;

(* Allocation *)

let rec reads_far = function
    Variable v -> v.slot >= c_slots.near
  | Operation (_, parts) -> exists reads_far parts
  | Integer _ | Literal _ | Code_of _ -> false;;

let most_young_fields = 256;;

(* The largest young block, with its header. *)
let most_reserved = most_young_fields + 1;;

(* The runtime judges a far slot by the bytecode, so no read of one may be put off past a
   collection. *)
let reserve stack instruction words =
  match stack.reserved with
    Some total when !total + words <= most_reserved -> total := !total + words
  | _ ->
      if stack.size >= c_slots.near || exists reads_far (stack.held :: map snd stack.pending) then
        settle stack;
      let total = ref words and depth = stack.size + (if stack.held_is_float then 0 else 1) in
      emit stack (Reserve (total, {instruction = instruction; depth = depth}));
      stack.reserved <- Some total;;

(* Ending a block *)

let shape_of stack holds_float =
  {height = stack.size; floats = stack.float_slots; holds_float = holds_float};;

let finish stack keeps_accumulator =
  if keeps_accumulator then settle stack else store_all stack;
  (shape_of stack (keeps_accumulator && stack.held_is_float), rev stack.emitted);;

let finish_call stack =
  store_unstable stack;
  (shape_of stack false, rev stack.emitted, stack.pending);;
