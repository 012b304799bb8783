(* Hopcroft's minimisation, on edges that carry sets of symbols.

   States start in one block if nothing tells them apart at once. Then each block in turn is a
   splitter: states stay together only if the same symbols lead them into it. When a block splits,
   only its smaller half need be a splitter again, so an edge is looked at O(log n) times. Working
   on whole sets makes the time independent of the size of the alphabet. *)

#open "automaton";;

(* The states of a block lie side by side in [members], from [first] up to [past]. *)
type partition = {
  members : int vect;
  index : int vect;  (* where each state is in [members] *)
  block : int vect;  (* of each state *)
  first : int vect;
  past : int vect;
  mutable blocks : int
};;

let size p block = p.past.(block) - p.first.(block);;

let add_block p first past =
  p.first.(p.blocks) <- first;
  p.past.(p.blocks) <- past;
  for at = first to past - 1 do p.block.(p.members.(at)) <- p.blocks done;
  p.blocks <- p.blocks + 1;;

let put p at state = p.members.(at) <- state; p.index.(state) <- at;;

let partition_of count groups =
  let fresh () = make_vect count 0 in
  let p = {members = fresh (); index = fresh (); block = fresh (); first = fresh ();
           past = fresh (); blocks = 0} in
  let add first states =
    let past = it_list (fun at state -> put p at state; at + 1) first states in
    add_block p first past;
    past in
  let _ = it_list add 0 groups in
  p;;

(* Parts some states of a block from its others. The smaller half becomes the new block. *)
let separate p states =
  let block = p.block.(hd states) in
  let first = p.first.(block) and past = p.past.(block) in
  let to_front at state = put p p.index.(state) p.members.(at); put p at state; at + 1 in
  let middle = it_list to_front first states in
  if middle == past then ()
  else if middle - first <= past - middle then (p.first.(block) <- middle; add_block p first middle)
  else (p.past.(block) <- middle; add_block p middle past);;

let moves_key moves =
  let code = function Here -> -1 | Unset -> -2 | Register register -> register in
  list_length moves :: flat_map (fun move -> [move.into; code move.origin]) moves;;

(* Unites the edges that have equal keys; the first of each group stands for it. *)
let unite key edges =
  let join alike =
    let symbols = it_list (fun sum edge -> charset.union sum edge.symbols) charset.empty alike in
    {symbols = symbols; moves = (hd alike).moves; target = (hd alike).target} in
  map join (int_lists.group key edges);;

(* What a state does, apart from where its edges lead. *)
let behaviour state =
  let describe edge =
    let symbols = charset.key edge.symbols in
    list_length symbols :: symbols @ moves_key edge.moves in
  let moving =
    find_all (fun edge -> edge.moves != []) state.edges
    |> unite (fun edge -> moves_key edge.moves)
    |> flat_map describe in
  match state.verdict with
  | None -> -1 :: moving
  | Some verdict -> verdict.winner :: moves_key verdict.results @ moving;;

let refine states =
  let count = vect_length states in
  let incoming = make_vect count [] and all = ref [] in
  for state = count - 1 downto 0 do
    all := state :: !all;
    do_list (fun edge -> incoming.(edge.target) <- (state, edge.symbols) :: incoming.(edge.target))
      states.(state).edges
  done;
  let p = partition_of count (int_lists.group (fun state -> behaviour states.(state)) !all) in
  (* For each state in [touched], the symbols that lead it into the splitter. *)
  let entering = make_vect count charset.empty and touched = ref [] in
  let touch (state, symbols) =
    if size p p.block.(state) != 1 then begin
      if charset.is_empty entering.(state) then touched := state :: !touched;
      entering.(state) <- charset.union entering.(state) symbols
    end in
  let splitter = ref 0 in
  while !splitter < p.blocks do
    for at = p.first.(!splitter) to p.past.(!splitter) - 1 do
      do_list touch incoming.(p.members.(at))
    done;
    int_lists.group (fun state -> p.block.(state) :: charset.key entering.(state)) !touched
    |> do_list (separate p);
    do_list (fun state -> entering.(state) <- charset.empty) !touched;
    touched := [];
    incr splitter
  done;
  p;;

let automaton machine =
  let p = refine machine.states in
  let number = make_vect p.blocks (-1) and chosen = make_vect p.blocks 0 and count = ref 0 in
  let number_of state =
    let block = p.block.(state) in
    if number.(block) < 0 then begin
      number.(block) <- !count;
      chosen.(!count) <- state;
      incr count
    end;
    number.(block) in
  let rec redirect = function
    | [] -> []
    | edge :: rest ->
        let target = number_of edge.target in
        {symbols = edge.symbols; moves = edge.moves; target = target} :: redirect rest in
  let rebuild index =
    let state = machine.states.(chosen.(index)) in
    let edges = redirect state.edges |> unite (fun edge -> edge.target :: moves_key edge.moves) in
    {verdict = state.verdict; edges = edges} in
  let _ = number_of 0 in
  let line_start = number_of machine.line_start in
  {states = init_vect p.blocks rebuild; line_start = line_start;
   register_count = machine.register_count};;
