(* Encodes an automaton, in time proportional to its size: nothing is packed. *)

#open "grammar";;
#open "parse_automaton";;

let rec add_leading text n =
  if n > 0 then begin
    add_leading text (n lsr 5);
    buffer.add_char text (char_of_int (40 + n land 31))
  end;;

let add text n =
  if n > 31 then add_leading text (n lsr 5);
  buffer.add_char text (char_of_int (93 + n land 31));;

let take text = let whole = buffer.contents text in buffer.clear text; whole;;

(* Each nonterminal takes the first slot that lies beyond those given out in all its states. *)
let assign_slots count states =
  let having = make_vect count [] and used = make_vect (vect_length states) 0 in
  for state = 0 to vect_length states - 1 do
    do_list (fun (symbol, _) -> having.(symbol) <- state :: having.(symbol)) states.(state).gotos
  done;
  let slots = make_vect count 0 in
  for symbol = 0 to count - 1 do
    let slot = it_list (fun least state -> max least used.(state)) 0 having.(symbol) in
    do_list (fun state -> used.(state) <- slot + 1) having.(symbol);
    slots.(symbol) <- slot
  done;
  (slots, used);;

let code = function Accept -> 0 | Shift state -> 2 * state + 1 | Reduce rule -> 2 * rule + 2;;

let row text state =
  let rec add_moves chosen previous = function
    | [] -> ()
    | (terminal, move) :: rest ->
        let wanted = code move in
        if wanted != chosen then add text (2 * wanted);
        add text (2 * (terminal - previous) + 1);
        add_moves wanted terminal rest in
  (match state.without_reading with
   | Some move -> add text (2 * code move)
   | None -> add_moves (-1) 0 state.moves);
  take text;;

let kind_code = function
  | action_kind.Passes_on -> 0
  | action_kind.Builds -> 1
  | action_kind.Any -> 2;;

let encode spec automaton kind_of =
  let states = automaton.parse_automaton.states in
  let text = buffer.new 256 and rows = table.new 64 in
  let slots, widths = assign_slots (vect_length spec.nonterminals) states in
  let describe number state =
    let moves = row text state and fresh = table.length rows in
    add text (table.find_or_add rows moves (fun () -> fresh));
    add text widths.(number);
    do_list (fun (symbol, target) -> add text slots.(symbol); add text target) state.gotos;
    take text in
  let described = lists.map_indexed describe (list_of_vect states) in
  spec.grammar.rules |> do_vect (fun rule ->
    do_list (add text) [vect_length rule.right; slots.(rule.left); kind_code (kind_of rule)]);
  {slots = slots; rules = take text; rows = table.keys rows; states = described};;
