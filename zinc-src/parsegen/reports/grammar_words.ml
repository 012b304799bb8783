#open "grammar";;
#open "lr_items";;

let terminal items number =
  if number == items.end_marker then "$end" else items.grammar.terminals.(number).terminal_name;;

let nonterminal items number = items.grammar.nonterminals.(number).nonterminal_name;;

let symbol items = function
  | Terminal number -> terminal items number
  | Nonterminal number -> nonterminal items number;;

let heading items rule =
  (if is_hidden items rule then "$entry" else nonterminal items items.grammar.rules.(rule).left)
  ^ ":";;

let rule items number =
  match map_vect_list (symbol items) items.rights.(number) with
  | [] -> heading items number ^ " /* empty */"
  | names -> lists.join " " (heading items number :: names);;

let rule_number rule = string_of_int (rule + 1);;

(* A rule has an item for each symbol, so writing a very long one in full would be quadratic. *)
let reach = 30;;

let item items number =
  let rule = items.rule_of.(number) and dot = dot items number in
  let right = items.rights.(rule) in
  let first = max 0 (dot - reach) and stop = min (vect_length right) (dot + reach) in
  let names from stop = map_vect_list (symbol items) (sub_vect right from (stop - from))
  and gap present = if present then ["..."] else [] in
  lists.join " "
    (heading items rule :: gap (first > 0) @ names first dot
     @ "." :: names dot stop @ gap (stop < vect_length right))
  ^ "  (" ^ rule_number rule ^ ")";;

let quoted = strings.quote;;

let enumeration words =
  let count = list_length words in
  let shown =
    if count > 7 then lists.take 6 words @ [string_of_int (count - 6) ^ " more"] else words in
  match rev shown with
  | [] -> ""
  | [only] -> only
  | last :: others -> lists.join ", " (rev others) ^ " and " ^ last;;

let line_of place =
  string_of_int (snd (source_map.file_and_line place.location.source place.location.start));;
