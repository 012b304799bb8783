(* Puts the user's code in its places. *)

#open "lists";;
#open "regexp";;
#open "mll";;
#open "captures";;
#open "lexer_plan";;
#open "output_text";;

let quote_name out name = quote out name.written_at 0 name.spelling;;

let parameter_names plan = map (fun name -> name.spelling) plan.rule.parameters;;

let write_clauses out style plan =
  let write_clause number clause =
    let is_default = style.last_is_default && number == vect_length plan.captured - 1 in
    let bind index capture =
      add out (if index == 0 then " let" else style.between_captures);
      quote_name out capture.variable;
      add_all out ["  = "; style.capture_text number index capture] in
    add_all out ["  | "; (if is_default then "_" else string_of_int number); " ->"];
    add out (style.before_captures number);
    do_indexed bind plan.captured.(number);
    if plan.captured.(number) != [] then add out " in";
    quote_expression out clause.action in
  do_indexed write_clause plan.rule.clauses;;

let if_present write = function Some block -> write block | None -> ();;

let write out parts spec plans =
  let write_rule number plan =
    add out (if number == 0 then parts.let_rec else "and");
    do_list (quote_name out) (plan.rule.rule_name :: plan.rule.parameters);
    parts.rule_body number plan in
  add out ml_heading.heading;
  parts.preamble ();
  if_present parts.handler spec.refill;
  do_indexed write_rule plans;
  add out ";;\n";
  parts.after_rules ();
  if_present (quote_phrases out) spec.trailer;
  contents out;;
