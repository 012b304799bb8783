(* Draws each rule in a frame. A state is a circle; one that accepts is a box with its clause. *)

#open "automaton";;
#open "regexp";;
#open "mll";;
#open "lexer_plan";;

let label = dot_label.centred;;

let register number = "r" ^ string_of_int number;;

let move_text move =
  register move.into ^ " := "
  ^ (match move.origin with Here -> "here" | Unset -> "unset" | Register other -> register other);;

(* A lone underscore is lost among the lines. *)
let symbols_text symbols =
  match byte_text.of_set symbols with "_" -> "any byte" | text -> text;;

let draw_rule out rule plan =
  let line parts = do_list (buffer.add_string out) parts; buffer.add_char out '\n' in
  let node number = concat ["r"; string_of_int rule; "s"; string_of_int number] in
  let clauses = vect_of_list plan.rule.clauses and entry = "start" ^ string_of_int rule in
  let draw_state number state =
    (match state.verdict with
     | None -> line ["    "; node number; " ["; label [string_of_int number]; "];"]
     | Some verdict ->
         let title = concat [string_of_int number; ": clause "; string_of_int (verdict.winner + 1)]
         and pattern = byte_text.excerpt 30 clauses.(verdict.winner).pattern_at in
         line ["    "; node number; " [shape=box, style=rounded, peripheries=2, ";
               label (title :: pattern :: map move_text verdict.results); "];"]);
    state.edges |> do_list (fun edge ->
      line ["    "; node number; " -> "; node edge.target; " [";
            label (symbols_text edge.symbols :: map move_text edge.moves); "];"]) in
  line ["  subgraph cluster"; string_of_int rule; " {"];
  line ["    "; label ["rule " ^ byte_text.excerpt 200 plan.rule.rule_name.written_at]; ";"];
  line ["    "; entry; " [shape=point];"];
  line ["    "; entry; " -> "; node 0; ";"];
  if plan.machine.line_start != 0 then
    line ["    "; entry; " -> "; node plan.machine.line_start; " ["; label ["^"]; "];"];
  lists.do_indexed draw_state (list_of_vect plan.machine.states);
  line ["  }"];;

let draw plans =
  let out = buffer.new 1024 in
  buffer.add_string out "digraph lexer {\n  rankdir=LR;\n  fontname=monospace;\n";
  buffer.add_string out
    "  node [shape=circle, fontname=monospace];\n  edge [fontname=monospace];\n";
  lists.do_indexed (draw_rule out) plans;
  buffer.add_string out "}\n";
  buffer.contents out;;
