(* Decodes the tables of a parser, whose format is in parsegen/targets/parse_tables.mli. *)

#open "parse_state";;

type t = {
  tables : tables;
  traced : bool;
  nodes : state vect;
  reductions : move vect;
  no_shortcuts : state vect;
  decoded_rows : (move vect * state option) option vect
};;

let numbers text =
  let found = ref [] and high = ref 0 in
  for i = 0 to string_length text - 1 do
    let code = int_of_char text.[i] in
    if code < 93 then high := 32 * (!high + code - 40)
    else begin found := !high + code - 93 :: !found; high := 0 end
  done;
  vect_of_list (rev !found);;

let new traced tables =
  let facts = numbers tables.rules in
  let reduction i =
    let rule =
      {action = tables.actions.(i); length = facts.(3 * i); slot = facts.(3 * i + 1);
       rule_number = i} in
    if facts.(3 * i + 2) == 0 then Rename rule else Reduce rule in
  {tables = tables; traced = traced; nodes = init_vect (vect_length tables.states) new_state;
   reductions = init_vect (vect_length tables.actions) reduction;
   no_shortcuts = make_vect (vect_length tables.names) ground.state;
   decoded_rows = make_vect (vect_length tables.rows) None};;

let state graph number = graph.nodes.(number);;

let move_of_code graph code =
  if code == 0 then Accept
  else if code land 1 == 1 then Shift graph.nodes.(code / 2)
  else graph.reductions.(code / 2 - 1);;

let decode_row graph text =
  let items = numbers text in
  if vect_length items == 1 then ([|move_of_code graph (items.(0) / 2)|], None) else
  let row = make_vect (vect_length graph.tables.names) Refuse in
  let move = ref Refuse and terminal = ref 0 in
  items |> do_vect (fun item ->
    if item land 1 == 0 then move := move_of_code graph (item / 2)
    else begin terminal := !terminal + item / 2; row.(!terminal) <- !move end);
  let after_error = match row.(0) with Shift target -> Some target | _ -> None in
  row.(0) <- Read;
  (row, after_error);;

let shared_row graph index =
  match graph.decoded_rows.(index) with
  | Some known -> known
  | None ->
      let fresh = decode_row graph graph.tables.rows.(index) in
      graph.decoded_rows.(index) <- Some fresh;
      fresh;;

let decode graph state =
  let items = numbers graph.tables.states.(state.state_number) in
  let gotos = make_vect items.(1) state and moves, after_error = shared_row graph items.(0) in
  for i = 1 to vect_length items / 2 - 1 do
    gotos.(items.(2 * i)) <- graph.nodes.(items.(2 * i + 1))
  done;
  state.gotos <- gotos;
  state.shortcuts <- make_vect items.(1) graph.no_shortcuts;
  state.after_error <- after_error;
  state.moves <- moves;
  if not graph.traced then begin
    state.row <- moves;
    if vect_length moves > 1 then state.mask <- -1
  end;;

let move graph state terminal =
  if vect_length state.moves == 0 then decode graph state;
  state.moves.(if vect_length state.moves == 1 then 0 else terminal);;

let find_shortcut graph base slot terminal =
  let rec follow target =
    match move graph target terminal with
    | Rename rule -> follow base.gotos.(rule.slot)
    | _ -> target in
  if graph.traced then base.gotos.(slot) else begin
    if base.shortcuts.(slot) == graph.no_shortcuts then
      base.shortcuts.(slot) <- copy_vect graph.no_shortcuts;
    let target = follow base.gotos.(slot) in
    base.shortcuts.(slot).(terminal) <- target;
    target
  end;;

(* Settled conflicts can leave reductions that go round for ever. [trail] holds the gotos that were
   taken from cells still on the stack, with their heights; to take one again is to go round. *)
let takes graph stack terminal =
  let rec standing height = function
    | (above, _, _) :: rest when above > height -> standing height rest
    | trail -> trail in
  let rec reduce stack height trail rule =
    let base = down stack rule.length and height = height - rule.length in
    let target = base.state.gotos.(rule.slot) and trail = standing height trail in
    not (exists (fun (_, from, onto) -> from == base.state && onto == target) trail)
    && step {state = target; datum = ground.datum; start = 0; stop = 0; below = base} (height + 1)
         ((height, base.state, target) :: trail)
  and step stack height trail =
    match move graph stack.state terminal with
    | Shift _ | Accept -> true
    | Reduce rule -> reduce stack height trail rule
    | Rename rule -> reduce stack height trail rule
    | Read | Refuse | Look_up -> false in
  step stack 0 [];;

let expected graph stack =
  let names = graph.tables.names and found = ref [] in
  for terminal = vect_length names - 1 downto 1 do
    if names.(terminal) <> "" && takes graph stack terminal then found := names.(terminal) :: !found
  done;
  !found;;
