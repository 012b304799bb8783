#open "grammar";;

(* The end marker and the hidden rules have no level. *)
let declared_levels grammar =
  {of_terminal = (fun terminal ->
     if terminal < vect_length grammar.terminals then grammar.terminals.(terminal).terminal_level
     else None);
   of_rule = (fun rule ->
     if rule < vect_length grammar.rules then grammar.rules.(rule).rule_level else None)};;

let against_shift levels terminal rule =
  match levels.of_terminal terminal, levels.of_rule rule with
  | Some shifted, Some reduced ->
      By_precedence
        (if shifted.rank > reduced.rank then Shifting
         else if shifted.rank < reduced.rank then Reducing rule
         else
           match shifted.associativity with
           | Left -> Reducing rule
           | Right -> Shifting
           | Nonassoc -> Refusing)
  | _ -> Shift_reduce;;

(* As in yacc, a shift that [%nonassoc] has removed is still what later rules are measured against,
   though it never comes back. *)
let settle levels choice =
  let meet (held, rulings) rule =
    let ruling =
      match held with
      | Reducing earlier -> Reduce_reduce earlier
      | Shifting | Refusing -> against_shift levels choice.on_terminal rule in
    let stands =
      match ruling with By_precedence (Reducing _ | Refusing as action) -> action | _ -> held in
    (stands, (rule, ruling) :: rulings) in
  let action, rulings =
    if choice.can_shift then it_list meet (Shifting, []) choice.can_reduce
    else it_list meet (Reducing (hd choice.can_reduce), []) (tl choice.can_reduce) in
  (action, rev rulings);;

let level_giver rule =
  let later last = function Terminal terminal -> Some terminal | Nonterminal _ -> last in
  match rule.prec with
  | Some (terminal, _) -> Some terminal
  | None -> it_list later None (list_of_vect rule.right);;
