(* automaton_referee write FIRST COUNT   writes gSEED.mly for each seed
   automaton_referee judge FIRST COUNT   compares our listing and counts with ocamlyacc's, which are
                                         in gSEED.output and gSEED.counts, and checks our reports *)

#open "random_grammar";;
#open "report_checks";;

let file seed suffix = "g" ^ string_of_int seed ^ suffix;;

(* Rules that are LR(1) but not LALR(1), which chance seldom makes. *)
let crossed =
  ["n0", ["T0"; "x"; "T0"]; "n0", ["T0"; "y"; "T1"]; "n0", ["T1"; "y"; "T0"];
   "n0", ["T1"; "x"; "T1"]; "x", ["T1"]; "y", ["T1"]]
  |> map (fun (left, right) -> {left = left; right = right; prec = None});;

(* Unused tokens spread the others over several words of a bit set. *)
let padded token =
  list_of_vect (init_vect (random.int 40) (fun n -> token ^ "_" ^ string_of_int n)) @ [token];;

let grammar_of seed =
  let grammar = generate seed in
  {tokens = (if seed mod 5 == 0 then flat_map padded grammar.tokens else grammar.tokens);
   levels = grammar.levels; entries = grammar.entries;
   rules = grammar.rules @ (if seed mod 16 == 1 then crossed else [])};;

let write seed =
  let out = open_out (file seed ".mly") in
  output_string out (text_of (grammar_of seed));
  close_out out;;

let confirmed = table.new 8;;

let confirm what = incr (table.find_or_add confirmed what (fun () -> ref 0));;

let judge seed =
  let original = grammar_of seed in
  let lalr = lalr_of (text_of original)
  and facts = listing_facts.read (list_length original.rules)
  and contents suffix = source.text (source.read (file seed suffix)) in
  let ours = facts (parser_listing.text lalr) and theirs = facts (contents ".output") in
  if ours <> theirs then
    failwith (lists.join "\n"
                ("only ours:" :: subtract ours theirs
                 @ "only ocamlyacc's:" :: subtract theirs ours));
  require (concat (map (fun line -> line ^ "\n") (parser_totals.summary lalr)) = contents ".counts")
    "the counts differ";
  do_list confirm ("automata" :: check original lalr);;

let () =
  let first = int_of_string sys.command_line.(2) in
  for seed = first to first + int_of_string sys.command_line.(3) - 1 do
    try if sys.command_line.(1) = "write" then write seed else judge seed
    with Failure complaint -> prerr_endline (file seed ".mly: " ^ complaint); exit 1
  done;
  confirmed |> table.iter (fun what count -> print_endline (string_of_int !count ^ " " ^ what));;
