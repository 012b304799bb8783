let between low high = low + random.int (high - low + 1);;

let one_in count = random.int count == 0;;

let pick choices = (vect_of_list choices).(random.int (list_length choices));;

(* In order, so that a seed does not depend on the order of evaluation. *)
let rec repeat count make =
  if count == 0 then [] else let first = make () in first :: repeat (count - 1) make;;

let rec concat_map make = function
  | [] -> []
  | first :: others -> let made = make first in made @ concat_map make others;;

let names stem count = list_of_vect (init_vect count (fun number -> stem ^ string_of_int number));;

let make_levels names =
  let lines = make_vect (between 1 4) [] and share = random.int 5 in
  names |> do_list (fun name ->
    if random.int 4 < share then
      let line = random.int (vect_length lines) in
      lines.(line) <- name :: lines.(line));
  list_of_vect lines |> concat_map (function
    | [] -> []
    | line -> [pick ["%left"; "%left"; "%right"; "%nonassoc"], line]);;

(* The shapes that real grammars have, and then anything. *)
let make_right tokens nonterminals left =
  let token () = pick tokens and nonterminal () = pick nonterminals and itself () = left in
  let symbol () = if one_in 25 then "error" else if one_in 2 then token () else nonterminal () in
  let parts =
    match random.int 16 with
    | 0 -> []
    | 1 | 2 -> [token]
    | 3 -> [nonterminal]
    | 4 | 5 -> [itself; token; itself]
    | 6 -> [token; itself]
    | 7 -> [itself; symbol]
    | 8 -> [token; nonterminal; token]
    | 9 -> [token; symbol]
    | 10 when one_in 2 -> [(fun () -> "error"); token]
    | _ -> repeat (between 1 4) (fun () -> symbol) in
  concat_map (fun part -> [part ()]) parts;;

let generate seed =
  random.init seed;
  let scale = if one_in 8 then 3 else 1 in
  let plain = names "T" (between 2 (7 * scale)) in
  let tokens = if one_in 3 then plain else plain @ ["EOF"] in
  let nonterminals = names "n" (between 1 (5 * scale)) in
  let levels = make_levels (tokens @ ["P0"; "P1"] @ (if one_in 6 then ["error"] else [])) in
  let with_level = flat_map snd levels in
  let in_rules = if one_in 4 then tokens else plain in
  let make_rule left () =
    let right = make_right in_rules nonterminals left in
    let prec = if with_level <> [] && one_in 6 then Some (pick with_level) else None in
    {left = left; right = right; prec = prec} in
  let rules_for left =
    let base = if one_in 4 then [] else [{left = left; right = [pick plain]; prec = None}] in
    base @ repeat (between 1 3) (make_rule left) in
  let rules = concat_map rules_for nonterminals in
  let late = repeat (random.int 2) (fun () -> make_rule (pick nonterminals) ()) in
  let top =
    if one_in 2 then [] else [{left = "top"; right = ["n0"; hd (rev tokens)]; prec = None}] in
  let others = concat_map (fun name -> if one_in 5 then [name] else []) (tl nonterminals) in
  {tokens = tokens; levels = levels; entries = (if top = [] then "n0" else "top") :: others;
   rules = top @ rules @ late};;

let text header action grammar =
  let out = buffer.new 1024 and number = ref 0 in
  let line first words =
    buffer.add_string out first;
    do_list (fun word -> buffer.add_string out (" " ^ word)) words;
    buffer.add_char out '\n' in
  if header <> "" then line "%{" [header; "%}"];
  line "%token" grammar.tokens;
  do_list (fun (keyword, names) -> line keyword names) grammar.levels;
  line "%start" grammar.entries;
  line "%type <unit>" grammar.entries;
  line "%%" [];
  grammar.rules |> do_list (fun rule ->
    let prec = match rule.prec with Some name -> ["%prec"; name] | None -> [] in
    line (rule.left ^ ":") (rule.right @ prec @ ["{"; action !number rule; "};"]);
    incr number);
  buffer.contents out;;

let input grammar entry =
  let fuel = ref (between 3 30) in
  let rec derive name =
    if mem name grammar.tokens then [name]
    else if name = "error" then repeat (random.int 3) (fun () -> pick grammar.tokens)
    else begin
      decr fuel;
      let rules = find_all (fun rule -> rule.left = name) grammar.rules in
      if !fuel < -30 then []
      else concat_map derive (if !fuel < 0 then hd rules else pick rules).right
    end in
  let damage token =
    match random.int 12 with
    | 0 -> []
    | 1 -> [pick grammar.tokens]
    | 2 -> [token; pick grammar.tokens]
    | _ -> [token] in
  let sentence = derive entry in
  if one_in 3 then concat_map damage sentence else sentence;;
