(* The OCaml parts of [ml_layout]. The machinery is a module of its own, which is not exported. So
   the header may redefine any name, or open a functor for the trailer to close. What follows it
   uses nothing but that module, whose name the specification does not hold:

     let rec rule parameters lexbuf =
       match Lx'.Rule0.scan lexbuf with
       | 0 -> let x = Lx'.text lexbuf (Lx'.first lexbuf 1) (Lx'.last lexbuf 0) in (action)
       | _ -> (action) *)

#open "lists";;
#open "mll";;
#open "captures";;
#open "lexer_plan";;
#open "output_text";;
#open "ml_layout";;

(* Before the header *)

let write_automaton out suspends rule plan =
  let registers = plan.machine.automaton.register_count in
  add_all out ["module Rule"; string_of_int rule; " = struct\n"];
  if ocaml_states.suits plan.machine then ocaml_states.write out suspends plan.machine
  else ocaml_tables.write out suspends plan.machine;
  add out "let scan b =\n  let i = b.lex_curr_pos in\n  b.lex_start_pos <- i;\n";
  if registers > 0 then add_all out ["  reserve b "; string_of_int registers; ";\n"];
  add out "  finish b (start b b.lex_buffer i b.lex_buffer_len)\n";
  if suspends then
    add out "let resume b answer = b.refill_buff b; finish b (enter b (lnot answer))\n";
  add out "end\n\n";;

let write_machinery out home suspends plans =
  let needs_tables plan = not (ocaml_states.suits plan.machine) in
  add_all out ["open struct module "; home; " = struct\n"; ocaml_support.common];
  if exists needs_tables plans then add out ocaml_support.table_engine;
  do_indexed (write_automaton out suspends) plans;
  add out "end end;;\n";;

(* After the header *)

let copy_capture home capture =
  let call name arguments = concat (["("; home; "."; name; " lexbuf"] @ arguments @ [")"]) in
  let number n = if n < 0 then " (" ^ string_of_int n ^ ")" else " " ^ string_of_int n in
  let position bound =
    match bound.anchor with
    | Lexeme_start -> call "first" [number bound.offset]
    | Lexeme_end -> call "last" [number bound.offset]
    | Tag tag -> call "mark" [number tag; number bound.offset] in
  let bounds = if capture.is_char then [capture.opening] else [capture.opening; capture.closing] in
  call ((if capture.is_char then "byte" else "text") ^ (if capture.is_optional then "_opt" else ""))
    (map (fun bound -> " " ^ position bound) bounds);;

let write_handler out home handler =
  add_all out ["let __ocaml_lex_refill : _ "; home; ".handler ="];
  quote_expression out handler;;

(* The attribute is for rules that do not call each other, and [let _] below for parameters that no
   action uses: ocamllex's output draws no warning for either. *)
let quiet_let_rec = "let[@ocaml.warning \"-39\"] rec";;

let write_rule_body out home suspends rule plan =
  let automaton = concat [home; ".Rule"; string_of_int rule] and names = parameter_names plan in
  let style =
    {last_is_default = not suspends; between_captures = " and";
     capture_text = (fun _ _ capture -> copy_capture home capture)} in
  add out "  lexbuf =\n";
  if suspends then begin
    let actions = join " " (("__ocaml_lex_act" ^ string_of_int rule) :: names) in
    add_all out
      ["  "; actions; " lexbuf ("; automaton; ".scan lexbuf)\n";
       "and "; actions; " (lexbuf : "; home; ".buffer) = function\n"];
    write_clauses out style plan;
    add_all out
      ["  | __ocaml_lex_state ->\n    __ocaml_lex_refill (fun lexbuf ->\n      "; actions;
       " lexbuf ("; automaton; ".resume lexbuf __ocaml_lex_state)) lexbuf\n"]
  end else begin
    do_list (fun name -> add_all out ["  let _ = "; name; " in\n"]) names;
    add_all out ["  match "; automaton; ".scan lexbuf with\n"];
    write_clauses out style plan
  end;;

let write file spec plans output_name =
  let out = new_ocaml output_name and home = unused_stem "Lx" file in
  let suspends = spec.refill != None in
  let parts =
    {machinery = (fun () -> write_machinery out home suspends plans);
     handler = write_handler out home; let_rec = quiet_let_rec;
     rule_body = write_rule_body out home suspends} in
  ml_layout.write out parts spec plans;;
