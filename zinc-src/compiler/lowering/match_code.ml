(* A state with one way in is written where it is entered. The others are the handlers of one
   [Catch] around the whole match. They need no argument: like any state, they read the fields that
   they need, starting from the nearest block that is in a variable. [lambda_aliases] later removes
   the [Let]s that do not pay. *)

#open "lambda";;
#open "lambda_tools";;
#open "match_demands";;
#open "match_automaton";;

type generator =
  {context : lower_context.t;
   problem : match_demands.problem;
   arms : arm vect;
   failure : unit -> lambda.t;
   held : lambda.variable option vect;  (* by position: its variable, at the point being written *)
   entries : int vect;                  (* by state: the number of ways in *)
   labels : int option vect;            (* by state: its handler *)
   (* A guard may be reached with different rows left to try if it fails. It is still written once,
      as a handler that receives the number of the state to resume at. *)
   resumptions : state list vect;       (* by case *)
   guard_labels : int option vect};;    (* by case *)

(* Gives [use] a term for the position, and wraps its answer in the [Let]s which that term needs. *)
let rec read g here use =
  match g.held.(here.number), here.origin with
    Some x, _ -> use (Var x)
  | None, Subject x -> use (Var x)
  | None, Part part -> fetch g part use

and fetch g part use =
  let mutability = if part.access = Fixed then Immutable else Mutable in
  hold g part.parent (fun x ->
    match part.container with
      In_row (labels, false) -> use (lower_row.look_up g.context labels.(part.index) (Var x))
    | _ -> use (field (offset part) mutability (Var x)))

and hold g here use =
  read g here (function
      Var x -> use x
    | term ->
        let x = lower_context.fresh g.context "part" in
        g.held.(here.number) <- Some x;
        let body = use x in
        g.held.(here.number) <- None;
        Let (x, term, body));;

let rec read_place g place use =
  match place with
    Whole here -> read g here use
  | Spread places ->
      let rec gather fields = function
          [] -> use (block 0 Immutable (rev fields))
        | next :: later -> read_place g next (fun term -> gather (term :: fields) later) in
      gather [] places;;

let with_variables g case inside =
  let rec bind = function
      [] -> inside ()
    | (x, place) :: later -> read_place g place (fun term -> Let (x, term, bind later)) in
  bind g.problem.bindings.(case);;

let enter_case g case resume =
  let arm = g.arms.(case) in
  with_variables g case (fun () ->
    match arm.condition with
      None -> arm.consequence
    | Some condition -> If (condition, arm.consequence, resume ()));;

let rec goto g state =
  match g.labels.(state.state_number) with
    Some target -> Exit (target, [])
  | None -> code_of g state

and code_of g state =
  match state.move with
    Fail -> g.failure ()
  | Accept case -> enter_case g case g.failure
  | Guard (case, next) ->
      (match g.guard_labels.(case) with
         Some target -> Exit (target, [integer next.state_number])
       | None -> enter_case g case (fun () -> goto g next))
  | Save (here, next) ->
      (match g.held.(here.number), here.origin with
         Some copy, Part part ->
           fetch g part (fun term -> Sequence (Assign (copy, term), goto g next))
       | _ -> invalid_arg "match_code.code_of")
  | Branch br ->
      let switch make key_of =
        let default = goto g br.otherwise in
        make (map (fun e -> (key_of e, goto g e.target)) br.edges) default in
      match br.codes with
        Variant all ->
          read g br.examined (fun subject ->
            switch (match_switch.on_variant g.context all subject) (fun e -> e.first))
      | Keys ->
          hold g br.examined (fun x ->
            switch (match_switch.on_keys g.context x) (fun e -> g.problem.keys.(e.first)))
      | Integers | Characters | Saving ->
          read g br.examined (fun subject ->
            switch (fun cases default -> Switch_int (subject, cases, default))
              (fun e -> {low = e.first; high = e.last}));;

(* Counts the ways into each state. The result lists a state before those that it leads to. *)
let rec survey g later state =
  let n = state.state_number in
  g.entries.(n) <- g.entries.(n) + 1;
  if g.entries.(n) > 1 then later
  else
    state ::
    (match state.move with
       Fail | Accept _ -> later
     | Guard (case, next) ->
         g.resumptions.(case) <- next :: g.resumptions.(case);
         survey g later next
     | Save (_, next) -> survey g later next
     | Branch br ->
         it_list (fun later e -> survey g later e.target) (survey g later br.otherwise) br.edges);;

(* Whether a copy of the state costs no more than a jump to it. *)
let is_tiny g state =
  let tiny = function Const (Int _) | Var _ | Exit (_, []) -> true | _ -> false in
  match state.move with
    Accept case -> g.problem.bindings.(case) == [] && tiny g.arms.(case).consequence
  | Fail -> tiny (g.failure ())
  | _ -> false;;

let guard_handler g (case, target) =
  let ticket = lower_context.fresh g.context "resume" in
  let resume () =
    let states = sort.sort (fun a b -> a.state_number <= b.state_number) g.resumptions.(case) in
    let choice s = ({low = s.state_number; high = s.state_number}, goto g s) in
    Switch_int (Var ticket, map choice (tl states), goto g (hd states)) in
  {label = target; received = [ticket]; action = enter_case g case resume};;

let generate context problem automaton arms failure =
  let g =
    {context = context; problem = problem; arms = arms; failure = failure;
     held = make_vect problem.position_count None;
     entries = make_vect automaton.state_count 0;
     labels = make_vect automaton.state_count None;
     resumptions = make_vect (vect_length arms) [];
     guard_labels = make_vect (vect_length arms) None} in
  let new_label table i =
    let target = lower_context.fresh_label context in
    table.(i) <- Some target;
    target in
  let shared_states =
    survey g [] automaton.initial
    |> find_all (fun s -> g.entries.(s.state_number) > 1 && not (is_tiny g s))
    |> map (fun s -> (s, new_label g.labels s.state_number)) in
  let shared_guards =
    find_all (fun row -> list_length g.resumptions.(row.case) > 1) problem.rows
    |> map (fun row -> (row.case, new_label g.guard_labels row.case)) in
  let new_copy here =
    let copy = lower_context.fresh context "saved" in
    g.held.(here.number) <- Some copy;
    copy in
  let copies = map new_copy problem.saved in
  let start = code_of g automaton.initial in
  let state_handler (s, target) = {label = target; received = []; action = code_of g s} in
  let handlers = map state_handler shared_states @ map (guard_handler g) shared_guards in
  it_list (fun body copy -> Let (copy, unit_value, body))
    (if handlers == [] then start else Catch (start, handlers)) copies;;
