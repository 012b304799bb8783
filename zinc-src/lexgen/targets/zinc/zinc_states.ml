(* Direct code for an automaton. With short names, a state in a name that may be followed by [=]:

     and state b s i =
       let i = span s i letters in
       match s.[i] with
       | '\000' when lex_starved b i -> lex_refill b state
       | '=' -> b.lex_curr_pos <- i + 1; 3
       | _ -> b.lex_curr_pos <- i; 2

   The functions are closed and call each other in tail position, so a token allocates nothing.
   One instruction runs through a state's loop, and one more jumps on the byte after it. The end of
   the buffer costs nothing until it comes: it looks like a NUL.

   In a large automaton most states are like one of a few others. Such a state has only its own
   cases, and leaves the rest to a shared function, which is told the clause and where to resume:

     and in_keyword b s i =
       match s.[i] with 'e' -> further b s (i + 1) | _ -> like_name b s i in_keyword 2 *)

#open "automaton";;
#open "state_shapes";;
#open "ml_states";;

(* What the code of a function is made from. *)
type body = {
  resumed_as : string;  (* the function to go on with after a refill *)
  ending : ending;
  run : charset.t;  (* the bytes of its loop *)
  exits : state  (* only its edges count *)
};;

type context = {
  w : ml_states.t;
  stem : string;
  entry : string;  (* the name of the whole *)
  b : string;  (* the names of the three arguments *)
  s : string;
  i : string;
  refill : string;  (* the function that gets more input *)
  shared : (string, body) table.t  (* the shared functions in use, by name *)
};;

let add c parts = output_text.add_all c.w.out parts;;

let prelude out stem =
  output_text.add_all out
    ["value "; stem; "span : string -> int -> string -> int = 3 \"%StringSpan\";;\n"];;

let state_name entry number = entry ^ "_" ^ string_of_int number;;

let field b label = b ^ ".lexing." ^ label;;

let zinc_notation entry b s i =
  {position = i; lexeme_end = field b "lex_curr_pos"; recorded_end = field b "lex_curr_pos";
   recorded_clause = field b "lex_clause";
   register = (fun number -> field b ("lex_marks.(" ^ string_of_int number ^ ")"));
   jump = (fun number at -> [state_name entry number; " "; b; " "; s; " "; at]);
   back_to = (fun clause -> clause); fall_back = "lexing.lex_fall_back " ^ b;
   no_match = "lexing.lex_no_match ()"; before_case = "\n  ";
   set_stem = entry ^ "_t"; non_member = "\\000"; after_set = ";;\n"};;

(* Bodies *)

(* NUL is left to the match, which tells it from the end of the buffer. *)
let run_of c number =
  charset.diff (dfa_analysis.loop_of number c.w.machine.states.(number)) (charset.single 0);;

let body_of c number =
  {resumed_as = state_name c.entry number; ending = ending_of c.w number; run = run_of c number;
   exits = c.w.machine.states.(number)};;

(* A NUL that is the end of the input. It needs no case if it stops the run as a real one does. *)
let write_eof_case c body =
  let write test = add c ["\n  | '\\000' when lexing."; test; " "; c.b; " "; c.i; " -> "] in
  match edge_on charset.eof body.exits with
  | Some edge -> write "lex_take_eof"; take_eof c.w body.ending edge
  | None -> if edge_on 0 body.exits != None then (write "lex_at_eof"; stop c.w body.ending);;

let write_body c body =
  if not (charset.is_empty body.run) then
    add c ["\n  let "; c.i; " = "; c.stem; "span "; c.s; " "; c.i; " "; set_name c.w body.run;
           " in"];
  add c ["\n  match "; c.s; ".["; c.i; "] with\n";
         "  | '\\000' when lexing.lex_starved "; c.b; " "; c.i; " -> lexing."; c.refill; " ";
         c.b; " "; body.resumed_as];
  write_eof_case c body;
  let wanted = charset.diff charset.all_bytes body.run in
  write_all_cases c.w body.ending wanted (cases wanted body.exits.edges);;

(* States that are like others *)

(* Below this many states the extra call is not worth the space that it saves. *)
let sharing_from = 500;;

let call_shared c number model ending =
  let parameter = c.stem ^ "k" in
  let (kind, general, clause) =
    match ending with
    | Accept (_, clause) -> ("a", Accept ([], parameter), clause)
    | Back_to clause -> ("b", Back_to parameter, clause)
    | Fall_back -> ("f", ending, "0")
    | No_match -> ("n", ending, "0") in
  let name = concat [c.entry; "_"; kind; string_of_int (model + 1)] in
  let exits = if model < 0 then {verdict = None; edges = []} else c.w.machine.states.(model) in
  table.set c.shared name
    {resumed_as = c.stem ^ "r"; ending = general; run = charset.empty; exits = exits};
  add c [name; " "; c.b; " "; c.s; " "; c.i; " "; state_name c.entry number; " "; clause];;

let write_like c number likeness =
  let ending = ending_of c.w number in
  if likeness.own == [] then add c [" "]
  else (add c [" match "; c.s; ".["; c.i; "] with"]; write_cases c.w ending likeness.own);
  call_shared c number likeness.model ending;;

(* Functions *)

let write_head c name more = add c ["\nand "; name; " "; c.b; " "; c.s; " "; c.i; more; " ="];;

let write_state c number likeness =
  write_head c (state_name c.entry number) "";
  match likeness, ending_of c.w number with
  | None, _ | _, Accept (_ :: _, _) -> write_body c (body_of c number)
  | Some like, _ -> write_like c number like;;

(* The entry has its own copy of the first state, which saves every token a call. *)
let write_entry c =
  add c ["let rec "; c.entry; " "; c.b; " =\n  let "; c.s; " = "; field c.b "lex_buffer"; " and ";
         c.i; " = "; field c.b "lex_curr_pos"; " in\n  "];
  if c.w.machine.register_count > 0 then
    add c ["lexing.lex_reserve "; c.b; " "; string_of_int c.w.machine.register_count; "; "];
  forget_clause c.w;
  assign c.w (field c.b "lex_start_pos") c.i;
  let line_start = c.w.machine.line_start in
  if line_start != 0 then begin
    add c ["\n  if lexing.lex_at_line_start "; c.b; " then ("];
    enter c.w line_start c.i;
    add c [") else "]
  end;
  if c.w.machine.states.(0).edges == [] then (add c ["("]; enter c.w 0 c.i; add c [")"])
  else write_body c (body_of c 0);;

let write out stem name suspends machine =
  let b = stem ^ "b" and s = stem ^ "s" and i = stem ^ "i" and count = vect_length machine.states in
  let c =
    {w = ml_states.new out (zinc_notation name b s i) machine; stem = stem; entry = name;
     b = b; s = s; i = i; refill = (if suspends then "lex_suspend" else "lex_refill");
     shared = table.new 8} in
  let likes = if count < sharing_from then make_vect count None else likenesses machine in
  for number = 0 to count - 1 do
    let bytes = run_of c number in
    if not (charset.is_empty bytes) then define_set c.w bytes
  done;
  write_entry c;
  for number = 0 to count - 1 do
    if machine.states.(number).edges != [] then write_state c number likes.(number)
  done;
  let write_shared shared_name body =
    write_head c shared_name (concat [" "; stem; "r "; stem; "k"]);
    write_body c body in
  table.iter write_shared c.shared;
  add c [";;\n\n"];;
