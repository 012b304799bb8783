(* Lays out a generated C++ header: the support code and the tables, in a namespace that no other
   lexer has; the user's header; a struct with a member function for each rule; the trailer.

   Rules that jump to one another are blocks of one function, so that a jump is a plain [goto] at
   any level of optimisation. Arguments travel in slots, from which a block takes them:

     Token comment(int depth) { slots s; s.rule1.emplace(pack1(depth)); return group0(1, s); }

     Token group0(int entry, slots& s) {
       ...
     rule1: {
         int depth = s.rule1->depth;
       rule1_again:
         (automaton)
       rule1_clause0: { in.cursor = p; (captures) { (action) } }
         goto rule1_again;
       }
     }

   After the user's header, generated names begin with a stem that the specification does not
   hold. *)

#open "lists";;
#open "location";;
#open "regexp";;
#open "host_code";;
#open "mll";;
#open "captures";;
#open "lexer_plan";;
#open "output_text";;
#open "cpp_rules";;

type context = {
  out : output_text.t;
  file : source.t;
  stem : string;
  unique : string;  (* the namespace *)
  plans : lexer_plan.t vect;
  headings : heading vect;
  is_fed : bool;  (* the lexer has [pieces] *)
  matchers : string vect;  (* the code of each automaton *)
  jumps_of : block -> jump list
};;

(* Names *)

let unused_stem text =
  let longest = ref 0 in
  for at = 0 to string_length text - 2 do
    if text.[at] == 'z' && text.[at + 1] == 'l' then
      longest := max !longest (skip_while (fun c -> c == 'l') text (at + 1) - at - 1)
  done;
  "z" ^ make_string (max 1 (!longest + 1)) 'l' ^ "_";;

let numbered stem what number = concat [stem; what; string_of_int number];;

let rule_label c = numbered c.stem "rule";;

(* The user's text *)

let copy c place = quote c.out place 0 (text_of place);;

let copy_block c = function Some code -> copy c (inside code) | None -> ();;

let copy_result c heading =
  match heading.result with Some place -> copy c place | None -> add c.out " void ";;

(* The action with its braces. A jump is rewritten piece by piece, so that its lines stay. *)
let write_action c code =
  let pieces jump =
    let number = jump.destination in
    let go = "goto " ^ rule_label c number in
    if c.headings.(number).arguments == [] then
      [(jump.keyword, ""); (jump.callee, ""); (jump.opening_at, ""); (jump.closing_at, go)]
    else
      [(jump.keyword, "do {");
       (jump.callee, concat [c.stem; "slots."; rule_label c number; ".emplace(";
                             numbered c.stem "pack" number]);
       (jump.closing_at, ")); " ^ go ^ "; } while (false)")] in
  let text = source.text c.file in
  let rec rewrite from = function
    | [] -> [sub_string text from (code.braces.stop - from)]
    | (place, piece) :: rest ->
        sub_string text from (place.start - from) :: piece :: rewrite place.stop rest in
  let changes = flat_map pieces (c.jumps_of code) in
  quote c.out code.braces 0 (concat (rewrite code.braces.start changes));;

(* g++ takes quadratic time over a function with thousands of actions, so those of a large rule are
   functions of their own where they can be. *)
let most_clauses_in_line = 300;;

let place_action c rule code =
  let is_large = vect_length c.plans.(rule).captured > most_clauses_in_line in
  let in_lambda before result =
    add_all c.out ["      "; before; "[&]() "; c.unique; "_noinline -> "; result];
    write_action c code;
    add c.out "      ();\n" in
  match if is_large then movable c.headings.(rule) code else Stays with
  | Stays -> write_action c code
  | Always_returns -> in_lambda "return " (c.stem ^ "result")
  | Never_returns -> in_lambda "" "void";;

(* Clauses *)

let anchor_text c = function
  | Lexeme_start -> c.stem ^ "in.start"
  | Lexeme_end -> c.stem ^ "p"
  | Tag tag -> concat [c.stem; "in.registers["; string_of_int tag; "]"];;

let bound_text c bound =
  if bound.offset == 0 then anchor_text c bound.anchor
  else
    concat [anchor_text c bound.anchor; (if bound.offset < 0 then " - " else " + ");
            string_of_int (abs bound.offset)];;

let write_capture c capture =
  let text = bound_text c in
  let name = capture.variable in
  let kind, bytes =
    if capture.is_char then ("char", "*(" ^ text capture.opening ^ ")")
    else
      ("::std::string_view",
       concat [c.stem; "::text("; text capture.opening; ", "; text capture.closing; ")"]) in
  let whole = if capture.is_optional then "::std::optional<" ^ kind ^ ">" else kind in
  if not (cpp_code.is_name name.spelling) then
    cpp_error.fail name.written_at (cpp_error.Not_a_name name.spelling);
  add_all c.out ["      [[maybe_unused]] "; whole];
  copy c name.written_at;
  if capture.is_optional then
    add_all c.out ["      = "; anchor_text c capture.opening.anchor; " ? "; whole; "("; bytes;
                   ") : ::std::nullopt;\n"]
  else add_all c.out ["      = "; bytes; ";\n"];;

(* The clauses that can win without taking a byte. *)
let empty_winners machine =
  let states = machine.automaton.states and found = ref [] in
  let rec walk seen number =
    if not (memq number seen) then begin
      (match states.(number).automaton.verdict with
       | Some verdict -> found := verdict.automaton.winner :: !found
       | None -> ());
      let follow edge =
        if charset.mem charset.eof edge.automaton.symbols then
          walk (number :: seen) edge.automaton.target in
      do_list follow states.(number).automaton.edges
    end in
  walk [] 0;
  walk [] machine.automaton.line_start;
  !found;;

(* An action that reaches its end starts the rule again, unless that would repeat for ever: the
   lexeme may be empty, or the action may call [unread]. *)
let write_clause c rule may_be_empty number clause =
  let input = c.stem ^ "in" and captured = c.plans.(rule).captured.(number) in
  let progress place = concat [input; ".progress_at("; input; "."; place; ")"] in
  let may_stall = may_be_empty || may_call clause.action in
  add_all c.out ["  "; rule_label c rule; "_clause"; string_of_int number; ": {\n"];
  (match c.plans.(rule).cuts.(number) with
   | Some bound -> add_all c.out ["      "; c.stem; "p = "; bound_text c bound; ";\n"]
   | None -> ());
  add_all c.out ["      "; input; ".cursor = "; c.stem; "p;\n"];
  if may_stall then add_all c.out ["      const auto "; c.stem; "from = "; progress "start"; ";\n"];
  if exists (fun capture -> not capture.is_char) captured then
    add_all c.out ["      const "; c.stem; "::Pin "; c.stem; "pin("; input; ");\n"];
  do_list (write_capture c) captured;
  place_action c rule clause.action;
  if may_stall then
    add_all c.out ["      if ("; progress "cursor"; " == "; c.stem; "from) "; input;
                   ".no_match();\n"];
  add_all c.out ["    }\n    goto "; rule_label c rule; "_again;\n"];;

(* Rules *)

let write_block c rule =
  let label = rule_label c rule and plan = c.plans.(rule) in
  let take argument =
    add c.out "    [[maybe_unused]]";
    copy c argument.declared;
    let slot = concat [c.stem; "slots."; label; "->"; argument.called] in
    add_all c.out ["    = "; cpp_pauses.forwarded argument.called slot; ";\n"] in
  let empty = empty_winners plan.machine in
  add_all c.out ["  "; label; ": {  // "; plan.rule.rule_name.spelling; "\n"];
  do_list take c.headings.(rule).arguments;
  add_all c.out ["  "; label; "_again:\n    "; c.stem; "in.start = "; c.stem; "p = "; c.stem;
                 "in.cursor;\n"; c.matchers.(rule)];
  let write number clause =
    write_clause c rule (memq number empty || clause.context != None) number clause in
  do_indexed write plan.rule.clauses;
  add c.out "  }\n";;

let copy_parameters c heading =
  match heading.parenthesised with Some place -> copy c place | None -> add c.out "()";;

let all_forwarded heading = cpp_pauses.all_forwarded heading.arguments;;

(* A struct for the arguments, and a function that fills it as a call of the rule would. *)
let write_packing c rule =
  let heading = c.headings.(rule) and holder = numbered c.stem "arguments" rule in
  add_all c.out ["  struct "; holder; " {"];
  do_list (fun argument -> copy c argument.declared; add c.out "  ;") heading.arguments;
  add_all c.out [" };\n  static "; holder; " "; numbered c.stem "pack" rule];
  copy_parameters c heading;
  add_all c.out ["  { return {"; all_forwarded heading; "}; }\n"];;

let write_entry c group leader rule =
  let heading = c.headings.(rule) and slots = c.stem ^ "slots" in
  let call = concat [numbered c.stem "group" leader; "("; string_of_int rule; ", "; slots; ")"] in
  add c.out "  auto";
  copy c c.plans.(rule).rule.rule_name.written_at;
  copy_parameters c heading;
  add c.out (if c.is_fed then "  -> ::" ^ c.unique ^ "::Answer<" else "  ->");
  copy_result c heading;
  add_all c.out [(if c.is_fed then "  > {\n    " else "  {\n    "); numbered c.stem "slots" leader;
                 " "; slots; ";\n"; cpp_pauses.entry group rule];
  if heading.arguments != [] then
    add_all c.out ["    "; slots; "."; rule_label c rule; ".emplace("; numbered c.stem "pack" rule;
                   "("; all_forwarded heading; "));\n"];
  if c.is_fed then
    add_all c.out ["    return this->"; c.unique; "_run([&] { return "; call; "; });\n  }\n"]
  else add_all c.out ["    return "; call; ";\n  }\n"];;

let write_group c group =
  let rules = map fst group.cpp_pauses.rules in
  let leader = hd rules and stem = c.stem in
  let packed = find_all (fun rule -> c.headings.(rule).arguments != []) rules in
  let write_slot rule =
    add_all c.out ["    ::std::optional<"; numbered stem "arguments" rule; "> "; rule_label c rule;
                   "{};\n"] in
  let write_start rule =
    add_all c.out ["    if ("; stem; "entry == "; string_of_int rule; ") goto "; rule_label c rule;
                   ";\n"] in
  add c.out "\n private:\n";
  do_list (write_packing c) packed;
  add_all c.out ["  struct "; numbered stem "slots" leader; " {\n"];
  do_list write_slot packed;
  add c.out (cpp_pauses.slots group);
  add_all c.out ["  };\n  auto "; numbered stem "group" leader; "([[maybe_unused]] int "; stem;
                 "entry, [[maybe_unused]] "; numbered stem "slots" leader; "& "; stem; "slots) ->"];
  copy_result c c.headings.(leader);
  add_all c.out ["  {\n    using "; stem; "result [[maybe_unused]] ="];
  copy_result c c.headings.(leader);
  add_all c.out ["    ;\n    namespace "; stem; " = ::"; c.unique; ";\n    auto& "; stem;
                 "in = this->"; c.unique; "_input;\n    const char* "; stem; "p;\n    int "; stem;
                 "state;\n"];
  do_list write_start (tl rules);
  add_all c.out ["    goto "; rule_label c leader; ";\n"; cpp_pauses.resuming group];
  do_list (write_block c) rules;
  add c.out "  }\n\n public:\n";
  do_list (write_entry c group leader) rules;;

(* The whole *)

let write_struct c lexer groups =
  let base = concat ["::"; c.unique; "::Base"] in
  let path = join "::" lexer.namespaces in
  if path <> "" then add_all c.out ["namespace "; path; " {\n"];
  add_all c.out ["struct "; lexer.struct_name; " : "; base; " {\n  using "; base; "::Base;\n"];
  (match lexer.members with Some place -> copy c place | None -> ());
  do_list (write_group c) groups;
  add c.out (if path <> "" then "};\n}\n" else "};\n");;

let write file spec plan_list output_name =
  let out = new_cpp output_name and sets = cpp_sets.new () and lexer = lexer_of spec in
  let stem = unused_stem (source.text file) and unique = cpp_support.unique_name file in
  let plans = vect_of_list plan_list and is_fed = memq Pieces lexer.options in
  let headings = map_vect (fun plan -> heading_of plan.rule) plans in
  let group_of rules =
    {cpp_pauses.stem = stem; cpp_pauses.unique = unique; cpp_pauses.is_fed = is_fed;
     cpp_pauses.rules = map (fun rule -> (rule, headings.(rule).arguments)) rules} in
  let all_groups = map group_of (groups spec) in
  let matchers = make_vect (vect_length plans) "" in
  let make_matcher group (rule, _) =
    matchers.(rule) <-
      cpp_states.text sets stem (numbered stem "rule" rule) (cpp_pauses.finishing group rule)
        plans.(rule).machine (vect_length plans.(rule).captured) in
  do_list (fun group -> do_list (make_matcher group) group.cpp_pauses.rules) all_groups;
  let c =
    {out = out; file = file; stem = stem; unique = unique; plans = plans; headings = headings;
     is_fed = is_fed; matchers = matchers; jumps_of = jumps spec} in
  let registers =
    it_list (fun most plan -> max most plan.machine.automaton.register_count) 1 plan_list in
  add_all out
    ["// Generated by zinc lex. Edit the specification, not this file.\n\n#ifndef "; unique;
     "_included\n#define "; unique; "_included\n"];
  cpp_support.write out unique lexer.options registers;
  cpp_sets.declare out sets;
  let write_tables rule plan = cpp_tables.write out sets (rule_label c rule) plan.machine in
  do_indexed write_tables plan_list;
  add out "}\n";
  copy_block c spec.header;
  write_struct c lexer all_groups;
  copy_block c spec.trailer;
  add out "\n#endif\n";
  contents out;;
