(* The ZINC parts of [ml_layout]. After the header the generator uses only its own names, which
   begin with a stem that the specification does not hold:

     let rec rule parameters lexbuf =
       match lx'0 lexbuf with
       | 0 -> let x = lx'0_c0_0 lexbuf in (action)
       | _ -> (action) *)

#open "lists";;
#open "mll";;
#open "captures";;
#open "lexer_plan";;
#open "output_text";;
#open "ml_layout";;

let automaton_name stem rule = stem ^ string_of_int rule;;

let capture_name stem rule clause index =
  concat [automaton_name stem rule; "_c"; string_of_int clause; "_"; string_of_int index];;

let cut_name stem rule clause = concat [automaton_name stem rule; "_cut"; string_of_int clause];;

(* Before the header *)

let field stem label = stem ^ "b.lexing." ^ label;;

let bound_text stem bound =
  let anchor =
    match bound.anchor with
    | Lexeme_start -> field stem "lex_start_pos"
    | Lexeme_end -> field stem "lex_curr_pos"
    | Tag tag -> field stem "lex_marks.(" ^ string_of_int tag ^ ")" in
  if bound.offset == 0 then anchor
  else
    concat ["("; anchor; (if bound.offset < 0 then " - " else " + ");
            string_of_int (abs bound.offset); ")"];;

(* Defines the function that gives the trailing context back to the input. *)
let write_cut out stem name bound =
  add_all out
    ["let "; name; " "; stem; "b = "; field stem "lex_curr_pos"; " <- "; bound_text stem bound;
     ";;\n"];;

(* Defines the function that copies a capture out of the buffer. *)
let write_capture out stem name capture =
  let text = bound_text stem in
  let first = text capture.opening and bytes = field stem "lex_buffer" in
  let copy =
    if capture.is_char then concat [bytes; ".["; first; "]"]
    else concat ["sub_string "; bytes; " "; first; " ("; text capture.closing; " - "; first; ")"] in
  add_all out ["let "; name; " "; stem; "b =\n  "];
  if capture.is_optional then
    add_all out ["if "; first; " < 0 then builtin.None\n  else builtin.Some ("; copy; ");;\n"]
  else add_all out [copy; ";;\n"];;

let write_automaton out stem suspends rule plan =
  zinc_states.write out stem (automaton_name stem rule) suspends plan.machine;
  for clause = 0 to vect_length plan.captured - 1 do
    (match plan.cuts.(clause) with
     | Some bound -> write_cut out stem (cut_name stem rule clause) bound
     | None -> ());
    do_indexed (fun index -> write_capture out stem (capture_name stem rule clause index))
      plan.captured.(clause)
  done;;

let write_machinery out stem suspends dialect plans =
  zinc_states.prelude out stem;
  do_indexed (write_automaton out stem suspends) plans;
  if suspends then add_all out ["let "; stem; "resume = lexing.lex_resume;;\n"];
  if dialect == Camllex then add out "#open \"obj\";;\n";
  add out "#open \"lexing\";;\n";;

(* After the header *)

let write_handler out stem handler =
  add_all out ["let "; stem; "refill ="];
  quote_expression out handler;
  add out ";;\n";;

let write_rule_body out stem suspends rule plan =
  let matcher = automaton_name stem rule in
  if suspends then begin
    let actions = join " " ((matcher ^ "_act") :: parameter_names plan) in
    add_all out
      ["  lexbuf = "; actions; " lexbuf ("; matcher; " lexbuf)\n";
       "and "; actions; " lexbuf = function\n";
       "  | -1 -> "; stem; "refill (fun lexbuf -> "; actions; " lexbuf ("; stem;
       "resume lexbuf)) lexbuf\n"]
  end else add_all out ["  lexbuf = match "; matcher; " lexbuf with\n"];
  let call clause index _ = capture_name stem rule clause index ^ " lexbuf" in
  let cut clause =
    if plan.cuts.(clause) == None then ""
    else concat [" "; cut_name stem rule clause; " lexbuf;"] in
  write_clauses out
    {last_is_default = true; before_captures = cut; between_captures = "  and"; capture_text = call}
    plan;;

let write file spec plans output_name =
  let out = new output_name and stem = unused_stem "lx" file and suspends = spec.refill != None in
  let preamble () =
    add out (ml_heading.stamp file);
    write_machinery out stem suspends spec.dialect plans;
    match spec.header with Some header -> quote_phrases out header | None -> () in
  let parts =
    {preamble = preamble; handler = write_handler out stem; let_rec = "let rec";
     rule_body = write_rule_body out stem suspends; after_rules = (fun () -> ())} in
  ml_layout.write out parts spec plans;;
