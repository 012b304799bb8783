(* Random rules, with counts and shared beginnings, against a naive matcher on every short input:
   the clause and length that --try reports, and the three warnings. *)

type pattern =
  | Set of string
  | Seq of pattern * pattern
  | Alt of pattern * pattern
  | Rounds of pattern * int * int option;;

let state = ref 1;;

let pick bound =
  state := (!state * 25214903917 + 11) land 0xFFFFFFFFFFFF;
  (!state lsr 17) mod bound;;

let rec random_pattern size =
  if size <= 1 then Set [|"a"; "a"; "b"; "ab"; "bc"; "abc"|].(pick 6)
  else
    let left = 1 + pick (size - 1) and least = pick 3 in
    match pick 6 with
    | 0 | 1 -> Seq (random_pattern left, random_pattern (size - left))
    | 2 | 3 -> Alt (random_pattern left, random_pattern (size - left))
    | 4 -> Rounds (random_pattern (size - 1), least, None)
    | _ -> Rounds (random_pattern (size - 1), least, Some (max 1 least + pick 2));;

(* The letter c stands for every byte but a and b. *)
let rec show = function
  | Set "a" -> "'a'"
  | Set "b" -> "'b'"
  | Set "ab" -> "['a' 'b']"
  | Set "bc" -> "[^ 'a']"
  | Set _ -> "_"
  | Seq (a, b) -> "(" ^ show a ^ " " ^ show b ^ ")"
  | Alt (a, b) -> "(" ^ show a ^ " | " ^ show b ^ ")"
  | Rounds (a, least, None) -> printf.sprintf "%s<%d,>" (show a) least
  | Rounds (a, least, Some most) -> printf.sprintf "%s<%d,%d>" (show a) least most;;

let has text c = try index_char text c >= 0 with Not_found -> false;;

(* Where a match can end, from any of the offsets [starts]. *)
let rec ends text pattern starts =
  match pattern with
  | Set bytes ->
      map succ (find_all (fun at -> at < string_length text && has bytes text.[at]) starts)
  | Seq (a, b) -> ends text b (ends text a starts)
  | Alt (a, b) -> union (ends text a starts) (ends text b starts)
  | Rounds (a, least, most) ->
      let last = match most with Some bound -> bound | None -> least + string_length text in
      let rec go round reached =
        union (if round >= least then reached else [])
          (if round = last || reached = [] then [] else go (round + 1) (ends text a reached)) in
      go 0 starts;;

(* The clause, from 1, and the length. *)
let naive shortest clauses text =
  let best = ref None in
  clauses |> lists.do_indexed (fun index pattern ->
    ends text pattern [0] |> do_list (fun past ->
      match !best with
      | Some (_, length) when (if shortest then past >= length else past <= length) -> ()
      | _ -> best := Some (index + 1, past)));
  !best;;

let rec texts length =
  if length = 0 then [""]
  else "" :: flat_map (fun rest -> ["a" ^ rest; "b" ^ rest; "c" ^ rest]) (texts (length - 1));;

let rec longest = function
  | Set _ -> 1
  | Seq (a, b) -> longest a + longest b
  | Alt (a, b) -> max (longest a) (longest b)
  | Rounds (a, _, Some most) -> most * longest a
  | Rounds (_, _, None) -> 100;;

let holds text part =
  let width = string_length part in
  let rec from at =
    at + width <= string_length text && (sub_string text at width = part || from (at + 1)) in
  from 0;;

let depth = 4 and dead_seen = ref 0 and unmatched_seen = ref 0;;

let check_rule () =
  let shortest = pick 5 = 0 in
  let clauses = list_of_vect (init_vect (1 + pick 4) (fun _ -> random_pattern (1 + pick 4))) in
  let spec =
    concat ("rule r = " :: (if shortest then "shortest" else "parse")
            :: map (fun clause -> "\n| " ^ show clause ^ " {}") clauses) in
  let require what fact = if not fact then (print_endline (what ^ " in:\n" ^ spec); exit 1) in
  let file = source.of_string "r" spec in
  let plan = hd (snd (lexgen.plan (fun _ -> ()) lexer_plan.defaults lexer_targets.zinc file))
  and warnings = ref [] in
  let warn warning = warnings := diagnostic.to_string warning :: !warnings in
  lexer_advice.check warn "fails" plan;
  let warned part = exists (fun warning -> holds warning part) !warnings in
  let results = map (fun text -> (text, naive shortest clauses text)) (texts depth) in
  results |> do_list (fun (text, result) ->
    let lines = ref [] in
    lexer_trial.run (fun line -> lines := line :: !lines) plan text;
    let first = lists.last !lines in
    require ("--try on " ^ text)
      (match result with
       | None -> holds first "no match"
       | Some (clause, length) ->
           holds first (printf.sprintf "clause %d " clause)
           && holds first ("\"" ^ sub_string text 0 length ^ "\"")));
  clauses |> lists.do_indexed (fun index pattern ->
    let says words = warned (printf.sprintf "r:%d:3: warning: this clause %s" (index + 2) words) in
    let wins = exists (function (_, Some (clause, _)) -> clause = index + 1 | _ -> false) results
    and dead = says "can never match" in
    if dead then incr dead_seen;
    require "a live clause is called dead" (not (dead && wins));
    require "a dead clause is missed" (dead || wins || longest pattern > depth);
    let is_idle = tl clauses <> [] && ends "" pattern [0] <> [] in
    require "the empty string" (dead || says "matches the empty" = is_idle));
  let failing = map fst (find_all (fun (_, result) -> result = None) results) in
  require "the end of the input" (mem "" failing = warned "matches the end of the input");
  (* A failing input has failing prefixes, so the shortest example is one byte. *)
  let named =
    exists (fun text -> warned ("\"" ^ text ^ "\"")) (intersect ["a"; "b"; "c"] failing) in
  if named then incr unmatched_seen;
  require "the example" (named = exists (fun text -> text <> "") failing);;

for rule = 1 to 500 do check_rule () done;;
printf.printf "%d dead clauses, %d examples\n" !dead_seen !unmatched_seen;;
if !dead_seen = 0 || !unmatched_seen = 0 then exit 1;;
