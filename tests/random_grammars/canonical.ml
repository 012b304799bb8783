(* Knuth's LR(1) item sets, computed naively: an oracle for what may really follow a reduction. An
   item is a rule, a dot and a terminal. Only the numbering of [lr_items] is shared. *)

#open "grammar";;
#open "lr_items";;

type t = {items : lr_items.t; first : int list vect; empty : bool vect};;

let rec first_of oracle next = function
  | [] -> next
  | Terminal terminal :: _ -> [terminal]
  | Nonterminal symbol :: others ->
      union oracle.first.(symbol)
        (if oracle.empty.(symbol) then first_of oracle next others else []);;

let make items =
  let oracle =
    {items = items; first = map_vect (fun _ -> []) items.rules_of;
     empty = map_vect (fun _ -> false) items.rules_of} in
  let changed = ref true in
  while !changed do
    changed := false;
    items.grammar.rules |> do_vect (fun rule ->
      first_of oracle [-1] (list_of_vect rule.right) |> do_list (function
        | -1 ->
            if not oracle.empty.(rule.left) then changed := true;
            oracle.empty.(rule.left) <- true
        | terminal ->
            if not (mem terminal oracle.first.(rule.left)) then begin
              oracle.first.(rule.left) <- terminal :: oracle.first.(rule.left);
              changed := true
            end))
  done;
  oracle;;

let after oracle rule dot = lists.drop dot (list_of_vect oracle.items.rights.(rule));;

(* The terminal -1 keeps an item that no terminal can follow, as LR(0) keeps it. *)
let closure oracle kernel =
  let found = table.new 16 in
  let rec add ((rule, dot, next) as item) =
    if not (table.mem found item) then begin
      table.set found item ();
      match after oracle rule dot with
      | Nonterminal symbol :: others ->
          -1 :: first_of oracle [next] others |> do_list (fun terminal ->
            do_list (fun inner -> add (inner, 0, terminal)) oracle.items.rules_of.(symbol))
      | _ -> ()
    end in
  do_list add kernel;
  sort.sort (fun one other -> one <= other) (table.keys found);;

let start oracle entry =
  closure oracle [vect_length oracle.items.grammar.rules + entry, 0, oracle.items.end_marker];;

let pass oracle set symbol =
  set |> lists.filter_map (fun (rule, dot, next) ->
    match after oracle rule dot with
    | first :: _ when first = symbol -> Some (rule, dot + 1, next)
    | _ -> None)
  |> closure oracle;;

let reduces oracle set rule terminal =
  mem (rule, vect_length oracle.items.rights.(rule), terminal) set;;

(* Each LR(1) state, with the number of the LR(0) state that it refines. *)
let states oracle cores =
  let seen = int_lists.new () and found = ref [] in
  let rec visit number set =
    let fresh = int_lists.count seen in
    if int_lists.number seen (flat_map (fun (rule, dot, next) -> [rule; dot; next]) set) == fresh
    then begin
      found := (number, set) :: !found;
      let follow symbol_of (symbol, target) = visit target (pass oracle set (symbol_of symbol)) in
      do_list (follow Terminal) cores.(number).lr0.shifts;
      do_list (follow Nonterminal) cores.(number).lr0.transitions
    end in
  lists.do_indexed (fun entry _ -> visit entry (start oracle entry)) oracle.items.grammar.entries;
  !found;;
