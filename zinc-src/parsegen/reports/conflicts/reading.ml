#open "grammar";;
#open "lr_items";;
#open "lalr";;

(* What a rule has after its dot, or after the rule inside it. *)
type sequel =
  Vanishes  (* it is nullable, and the terminal comes from a rule further out *)
| Supplies of int  (* the terminal comes from the symbol after the dot of this item *)
| Follows;;  (* the terminal came from a rule further in *)

(* A rule that is under way. The symbols before the dot of [at] are on the stack, up to [depth]. *)
type frame = {at : int; depth : int; sequel : sequel};;

(* The frames go from the hidden rule inwards. *)
type t = {frames : frame list; leads : leading.t};;

type piece = Open of int | Symbol of symbol | Close;;

(* The search goes outwards from the action, and a node is the frames so far. *)
let find fuel lalr lengths leading stack action =
  let items = lalr.items and states = vect_of_list stack and terminal = leading.terminal leading in
  let top = vect_length states - 1 and rest_cost = shortest.rest_cost lengths in
  let innermost at sequel = [{at = at; depth = top; sequel = sequel}] in
  let starts =
    match action with
    | settlement.Reducing rule -> [0, innermost (last_item items rule) Vanishes]
    | _ ->
        lalr.cores.(assoc terminal lalr.cores.(states.(top)).lr0.shifts).lr0.kernel
        |> map (fun item -> (rest_cost item, innermost (item - 1) (Supplies (item - 1)))) in
  let is_met frame = frame.sequel <> Vanishes and rule_of frame = items.rule_of.(frame.at) in
  let enclose frames =
    let inner = hd frames in
    let depth = inner.depth - dot items inner.at in
    let through user =
      let step cost sequel =
        [1 + cost, {at = user - 1; depth = depth; sequel = sequel} :: frames] in
      if is_met inner then step (rest_cost user) Follows
      else
        (match leading.begins leading user with
         | Some (cost, item) -> step cost (Supplies item)
         | None -> [])
        @ (if items.rest_nullable.(user) then step 0 Vanishes else []) in
    if is_hidden items (rule_of inner) then []
    else flat_map through (conflict_stack.users lalr states.(depth) (rule_of inner)) in
  let key frames = let frame = hd frames in [frame.at; frame.depth; (if is_met frame then 1 else 0)]
  and is_whole frames =
    is_hidden items (rule_of (hd frames)) && (is_met (hd frames) || terminal == items.end_marker) in
  match cheapest.search fuel key is_whole enclose starts with
  | cheapest.Found frames -> Some {frames = frames; leads = leading}
  | _ -> None;;

let item reading = (lists.last reading.frames).at;;

let rest_pieces items item = map (fun symbol -> Symbol symbol) (rest items item);;

(* The symbols after the dot of an item, with the first opened up until the terminal shows. Here and
   below, a rule that only passes a nonterminal on gets no brackets. *)
let opened items leading item =
  let rec descend opens after item =
    match items.after_dot.(item) with
    | Some (Nonterminal next) ->
        let inner = leading.within leading next in
        (match rest items inner with
         | [Nonterminal _] -> descend opens after inner
         | _ -> descend (Open next :: opens) (rest_pieces items (inner + 1) @ Close :: after) inner)
    | _ -> rev opens @ Symbol (Terminal (leading.terminal leading)) :: after in
  descend [] (rest_pieces items (item + 1)) item;;

(* The pieces before the parser's place, and those after it. *)
let pieces items leading frames =
  let rec add before after = function
    | [] -> (rev before, after)
    | frame :: inner ->
        let rule = items.rule_of.(frame.at) in
        let passed =
          map_vect_list (fun symbol -> Symbol symbol)
            (sub_vect items.rights.(rule) 0 (dot items frame.at))
        and sequel =
          match frame.sequel with
          | Vanishes when is_hidden items rule -> [Symbol (Terminal items.end_marker)]
          | Vanishes -> []
          | Supplies item -> opened items leading item
          | Follows -> rest_pieces items (frame.at + 1) in
        if is_hidden items rule || passed = [] && sequel = [] && inner <> []
        then add (rev passed @ before) (sequel @ after) inner
        else
          add (rev passed @ Open items.grammar.rules.(rule).left :: before)
            (sequel @ Close :: after) inner in
  add [] [] frames;;

let same_sentence items lengths one other =
  let remainder reading =
    snd (pieces items reading.leads reading.frames) |> lists.filter_map (function
      | Symbol (Nonterminal next) when items.nullable.(next) -> None
      | Symbol symbol -> Some symbol
      | Open _ | Close -> None) in
  remainder one = remainder other && for_all (shortest.is_productive lengths) (remainder one);;

let most_words = 40;;

let around_dot before after =
  let near words =
    if list_length words > most_words then lists.take most_words words @ ["..."] else words in
  let out = buffer.new 80 in
  rev (near (rev before)) @ "•" :: near after |> do_list (fun word ->
    if buffer.length out > 0 && word <> "]" then buffer.add_char out ' ';
    buffer.add_string out word);
  buffer.contents out;;

let rec without_common = function
  | (({sequel = Follows; _} as outer) :: _) :: _ as all
    when for_all (fun frames -> hd frames = outer) all -> without_common (map tl all)
  | all -> all;;

let texts items readings =
  let word = function
    | Open nonterminal -> "[" ^ grammar_words.nonterminal items nonterminal ^ ":"
    | Symbol symbol -> grammar_words.symbol items symbol
    | Close -> "]" in
  let text reading frames =
    let before, after = pieces items reading.leads frames in
    around_dot (map word before) (map word after) in
  map2 text readings (without_common (map (fun reading -> reading.frames) readings));;
