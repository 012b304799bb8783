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

type context = {
  out : output_text.t;
  home : string;  (* the name of the machinery's module *)
  suspends : bool;  (* there is a refill handler *)
  has_engines : bool  (* the header may have redefined [Lexing.engine] *)
};;

let call scope name buffer arguments =
  concat (["("; scope; name; " "; buffer] @ arguments @ [")"]);;

let position scope buffer bound =
  let number n = if n < 0 then " (" ^ string_of_int n ^ ")" else " " ^ string_of_int n in
  match bound.anchor with
  | Lexeme_start -> call scope "first" buffer [number bound.offset]
  | Lexeme_end -> call scope "last" buffer [number bound.offset]
  | Tag tag -> call scope "mark" buffer [number tag; number bound.offset];;

(* Before the header *)

(* Defines [conclude], which gives any trailing context back to the input and sets the positions.
   Without such context it is only another name, since ocamlc does not inline. *)
let write_conclusion c engine plan =
  let finish = if c.has_engines then "finish_by" else "finish" in
  let write_cut clause = function
    | Some bound ->
        add_all c.out
          ["  if answer = "; string_of_int clause; " then b.lex_curr_pos <- ";
           position "" "b" bound; " else\n"]
    | None -> () in
  if for_all (fun cut -> cut == None) (list_of_vect plan.cuts) then
    add_all c.out ["let conclude = "; finish; "\n"]
  else begin
    add_all c.out ["let[@inline] conclude"; engine; " b answer =\n"];
    do_indexed write_cut (list_of_vect plan.cuts);
    add_all c.out ["  (); "; finish; engine; " b answer\n"]
  end;;

let write_automaton c rule plan =
  let registers = plan.machine.automaton.register_count in
  add_all c.out ["module Rule"; string_of_int rule; " = struct\n"];
  if ocaml_states.suits plan.machine then ocaml_states.write c.out c.suspends plan.machine
  else ocaml_tables.write c.out c.suspends plan.machine;
  let engine = if c.has_engines then " engine" else "" in
  write_conclusion c engine plan;
  add_all c.out
    ["let scan"; engine; " b =\n  let i = b.lex_curr_pos in\n  b.lex_start_pos <- i;\n"];
  if registers > 0 then add_all c.out ["  reserve b "; string_of_int registers; ";\n"];
  add_all c.out ["  conclude"; engine; " b (start b b.lex_buffer i b.lex_buffer_len)\n"];
  if c.suspends then
    add_all c.out
      ["let resume"; engine; " b answer = refill b; conclude"; engine;
       " b (enter b (lnot answer))\n"];
  add c.out "end\n\n";;

let write_machinery c plans =
  let needs_tables plan = not (ocaml_states.suits plan.machine)
  and sees_lines plan = plan.machine.automaton.line_start != 0 in
  add_all c.out ["open struct module "; c.home; " = struct\n"; ocaml_support.common];
  add c.out
    (if exists sees_lines plans then ocaml_support.line_starts else ocaml_support.plain_refill);
  if c.has_engines then add c.out ocaml_support.own_engines;
  if exists needs_tables plans then add c.out ocaml_support.table_engine;
  do_indexed (write_automaton c) plans;
  add c.out "end end;;\n";;

(* After the header *)

(* The header's [Lexing] need not have the engines. *)
let write_engines c =
  add_all c.out
    ["open struct[@ocaml.warning \"-a\"] module "; c.home; "engines = struct\n  include "; c.home;
     ".Standard\n  include Lexing\nend end;;\n"];;

let copy_capture c capture =
  let scope = c.home ^ "." in
  let bounds = if capture.is_char then [capture.opening] else [capture.opening; capture.closing] in
  let copier =
    (if capture.is_char then "byte" else "text") ^ (if capture.is_optional then "_opt" else "") in
  call scope copier "lexbuf" (map (fun bound -> " " ^ position scope "lexbuf" bound) bounds);;

let write_handler c handler =
  add_all c.out ["let __ocaml_lex_refill : _ "; c.home; ".handler ="];
  quote_expression c.out handler;;

(* The attribute is for rules that do not call each other, and [let _] below for parameters that no
   action uses: ocamllex's output draws no warning for either. *)
let quiet_let_rec = "let[@ocaml.warning \"-39\"] rec";;

(* ocamllex runs a rule that has tags on [new_engine], and any other on [engine]. *)
let engine_for c plan =
  if not c.has_engines then ""
  else if plan.machine.automaton.register_count > 0 then " " ^ c.home ^ "engines.new_engine"
  else " " ^ c.home ^ "engines.engine";;

let write_rule_body c rule plan =
  let run name =
    concat [c.home; ".Rule"; string_of_int rule; "."; name; engine_for c plan; " lexbuf"]
  and names = parameter_names plan in
  let style =
    {last_is_default = not c.suspends; before_captures = (fun _ -> ""); between_captures = " and";
     capture_text = (fun _ _ capture -> copy_capture c capture)} in
  add c.out "  lexbuf =\n";
  if c.suspends then begin
    let actions = join " " (("__ocaml_lex_act" ^ string_of_int rule) :: names) in
    add_all c.out
      ["  "; actions; " lexbuf ("; run "scan"; ")\n";
       "and "; actions; " (lexbuf : "; c.home; ".buffer) = function\n"];
    write_clauses c.out style plan;
    add_all c.out
      ["  | __ocaml_lex_state ->\n    __ocaml_lex_refill (fun lexbuf ->\n      "; actions;
       " lexbuf ("; run "resume"; " __ocaml_lex_state)) lexbuf\n"]
  end else begin
    do_list (fun name -> add_all c.out ["  let _ = "; name; " in\n"]) names;
    add_all c.out ["  match "; run "scan"; " with\n"];
    write_clauses c.out style plan
  end;;

(* A rule that only lends its clauses is not an unused value. *)
let write_use c plan =
  if plan.rule.is_included then
    add_all c.out ["let _ = "; plan.rule.rule_name.regexp.spelling; ";;\n"];;

let write file spec plans output_name =
  let has_engines =
    match spec.header with Some header -> ocaml_header.defines_lexing header | None -> false in
  let c =
    {out = new_ocaml output_name; home = unused_stem "Lx" file; suspends = spec.refill != None;
     has_engines = has_engines} in
  let preamble () =
    match spec.header with
    | None -> write_machinery c plans
    | Some header ->
        let comments, rest = ocaml_header.opening_comments header in
        (match comments with
         | Some (place, text) -> quote c.out place 0 (text ^ "\n")
         | None -> ());
        write_machinery c plans;
        quote_phrases c.out rest;
        if c.has_engines then write_engines c in
  let parts =
    {preamble = preamble; handler = write_handler c; let_rec = quiet_let_rec;
     rule_body = write_rule_body c; after_rules = (fun () -> do_list (write_use c) plans)} in
  ml_layout.write c.out parts spec plans;;
