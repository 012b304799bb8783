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

(* Before the header *)

(* Defines the function that copies a capture out of the buffer. *)
let write_capture out stem name capture =
  let field label = stem ^ "b.lexing." ^ label in
  let anchor_text = function
    | Lexeme_start -> field "lex_start_pos"
    | Lexeme_end -> field "lex_curr_pos"
    | Tag tag -> field "lex_marks.(" ^ string_of_int tag ^ ")" in
  let text bound =
    if bound.offset == 0 then anchor_text bound.anchor
    else
      concat ["("; anchor_text bound.anchor; (if bound.offset < 0 then " - " else " + ");
              string_of_int (abs bound.offset); ")"] in
  let first = text capture.opening and bytes = field "lex_buffer" in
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
  write_clauses out {last_is_default = true; between_captures = "  and"; capture_text = call} plan;;

let write file spec plans output_name =
  let out = new output_name and stem = unused_stem "lx" file and suspends = spec.refill != None in
  let machinery () =
    add out (ml_heading.stamp file);
    write_machinery out stem suspends spec.dialect plans in
  let parts =
    {machinery = machinery; handler = write_handler out stem; let_rec = "let rec";
     rule_body = write_rule_body out stem suspends} in
  ml_layout.write out parts spec plans;;
