(* A stream expression becomes a chain of suspended components. A parser becomes ordinary matches
   on the stream's first element; only a call of another parser needs an exception handler. *)

#open "typed";;
#open "lambda";;
#open "lambda_tools";;
#open "matching";;

let core name = Global (lambda_tools.library_global "stream_core" name);;
let call_core at name arguments = Apply (core name, arguments, at);;

let build context lower items =
  let call_core = call_core [] in     (* building a stream raises nothing *)
  let suspend term =
    Function {function_name = "stream"; parameters = [lower_context.fresh context "unit"];
              body = term} in
  let add item rest =
    match item with
      Splice e -> call_core "splice" [suspend (lower e); rest]
    | Element e ->
        match lower e with
          Var _ | Global _ | Const _ as known -> call_core "known_element" [known; rest]
        | term -> call_core "element" [suspend term; rest] in
  call_core "create" [list_it add items (core "nothing")];;

let parse_failure = Symbol ("std/stream.Parse_failure", "");;

type parser =
  {context : lower_context.t; lower : typed.expr -> lambda.t; parser_at : location.t;
   place : place; input : lambda.t; give_up : lambda.t; syntax_error : lambda.t};;

let match_term p name term clauses failure =
  let x = lower_context.fresh p.context name in
  Let (x, term, compile p.context p.parser_at [match_demands.Held x] clauses (Continue failure));;

(* [stream_core.peek] gives constructor 0, a constant, or constructor 1 with the element first. *)
let match_element p choices failure =
  let front = lower_context.fresh p.context "front" in
  let clause (pattern, continue) =
    simple_clause pattern (fun () ->
      Sequence (call_core p.place "junk" [p.input], continue ())) in
  let present =
    match_term p "element" (field 0 Immutable (Var front)) (map clause choices) failure in
  let cases = [(0, failure); (1, present)] in
  Let (front, call_core p.place "peek" [p.input],
       Switch (Var front, {constant = [|true; false|]; cases = cases; default = None}));;

let match_result p callee pattern continue failure =
  let at = lower_context.place p.context callee.at in
  let run = apply (p.lower callee) [p.input] at in
  let guarded_run =
    if failure == p.give_up then run
    else
      let x = lower_context.fresh p.context "exception" in
      Try (run, x,
           If (instruction opcode.Eq [field 0 Immutable (Var x); Const parse_failure], failure,
               instruction_at at opcode.Reraise [Var x])) in
  match_term p "result" guarded_run [simple_clause pattern continue] failure;;

(* [failure] is for the first of the steps: after it there is no way back. *)
let rec run_steps p steps result failure =
  match steps with
    [] -> p.lower result
  | step :: later ->
      let continue () = run_steps p later result p.syntax_error in
      match step with
        Terminal pattern -> match_element p [(pattern, continue)] failure
      | Nonterminal (callee, pattern) -> match_result p callee pattern continue failure
      | Rest x -> Let (lower_context.binder p.context x, p.input, continue ());;

(* Neighbouring cases that begin with an element make one match. *)
let rec leading_terminals p choices = function
    {steps = Terminal pattern :: later; typed.action = result} :: others ->
      let continue () = run_steps p later result p.syntax_error in
      leading_terminals p ((pattern, continue) :: choices) others
  | others -> (rev choices, others);;

let warn_unused p case =
  let at =
    match case.steps with
      Terminal pattern :: _ -> pattern.pattern_at
    | Nonterminal (callee, _) :: _ -> callee.at
    | _ -> case.typed.action.at in
  lower_context.warn p.context at (lower_messages.unused_case at);;

let rec run_cases p = function
    [] -> p.give_up
  | {steps = Terminal _ :: _} :: _ as all ->
      let (choices, others) = leading_terminals p [] all in
      or_else p (match_element p choices) others
  | {steps = Nonterminal _ :: _ as steps; typed.action = result} :: others ->
      or_else p (run_steps p steps result) others
  | sure :: others ->
      do_list (warn_unused p) others;
      run_steps p sure.steps sure.typed.action p.give_up

and or_else p attempt = function
    [] -> attempt p.give_up
  | others ->
      let next = lower_context.fresh_label p.context in
      let first = attempt (Exit (next, [])) in
      Catch (first, [{label = next; received = []; action = run_cases p others}]);;

let parse context lower at x cases =
  let place = lower_context.place context at in
  let throw name = instruction_at place opcode.Raise [Const (Block (0, [name]))] in
  run_cases
    {context = context; lower = lower; parser_at = at; place = place; input = Var x;
     give_up = throw parse_failure; syntax_error = throw (Symbol ("std/stream.Parse_error", ""))}
    cases;;
