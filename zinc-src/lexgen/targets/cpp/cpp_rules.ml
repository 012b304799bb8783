(* Reads the C++ of a specification as far as the generator has to. Types are never understood,
   only copied: the C++ compiler judges them. *)

#open "location";;
#open "regexp";;
#open "host_code";;
#open "mll";;
#open "cpp_code";;
#open "cpp_error";;

let text_of place = sub_string (source.text place.source) place.start (place.stop - place.start);;

let within first last = {source = first.source; start = first.stop; stop = last.start};;

let inside code =
  {source = code.braces.source; start = code.braces.start + 1; stop = code.braces.stop - 1};;

let whole some = span (hd some).at (lists.last some).at;;

let check_name name =
  if not (is_name name.spelling) then fail name.written_at (Not_a_name name.spelling);;

(* The struct *)

let option_names = [("lines", Lines); ("inputs", Inputs); ("pieces", Pieces)];;

(* Takes the tokens after the struct's name, which end in its block. *)
let rec options_after separator = function
  | {lexeme = "{"} :: _ as block -> ([], block)
  | before :: name :: rest when before.lexeme = separator && is_name name.lexeme ->
      if not (mem_assoc name.lexeme option_names) then
        fail name.at (No_such_option (name.lexeme, map fst option_names));
      let others, block = options_after "," rest in
      (assoc name.lexeme option_names :: others, block)
  | rest -> fail (hd rest).at Bad_struct;;

let lexer_of spec =
  let rec path outer = function
    | name :: {lexeme = "::"} :: rest when is_name name.lexeme -> path (name.lexeme :: outer) rest
    | name :: ({lexeme = "{" | ":"} :: _ as rest) when is_name name.lexeme ->
        let options, block = options_after ":" rest in
        let members =
          match to_closing block with
          | closing :: _ when closing.lexeme = "}" -> within (hd block).at closing.at
          | _ -> fail (hd block).at Unbalanced in
        {namespaces = rev outer; struct_name = name.lexeme; options = options;
         members = Some members}
    | rest -> fail (hd rest).at Bad_struct in
  match spec.cpp_struct with
  | None -> {namespaces = []; struct_name = "Lexer"; options = []; members = None}
  | Some place -> path [] (tl (tokens place));;

(* Signatures *)

(* Cuts the tokens after an opening parenthesis at its commas. Gives the parts, and the rest from
   the closing parenthesis on. Angle brackets nest, except around an operator in parentheses. *)
let rec parts angles part = function
  | [] -> ([], [])
  | token :: rest as here ->
      match token.lexeme with
      | ")" -> ([rev part], here)
      | "," when angles == 0 -> let more, after = parts 0 [] rest in (rev part :: more, after)
      | "<" -> parts (angles + 1) (token :: part) rest
      | ">" -> parts (max 0 (angles - 1)) (token :: part) rest
      | "(" | "[" | "{" ->
          (match to_closing here with
           | closing :: after -> parts angles (closing :: token :: part) after
           | [] -> ([], []))
      | _ -> parts angles (token :: part) rest;;

let type_words =
  ["bool"; "char"; "short"; "int"; "long"; "signed"; "unsigned"; "float"; "double"; "const"];;

let parameter_of opening part =
  let rec before_default found = function
    | [] | {lexeme = "="} :: _ -> found
    | token :: rest -> before_default (token :: found) rest in
  match before_default [] part with
  | name :: previous :: _ as declaration
    when is_name name.lexeme && previous.lexeme <> "::" && not (mem name.lexeme type_words) ->
      if exists (fun token -> token.lexeme = "auto") declaration then
        fail (whole part) Deduced_type;
      {called = name.lexeme; declared = span (hd part).at name.at}
  | _ -> fail (if part == [] then opening.at else whole part) Bad_parameter;;

let result_of = function
  | [] -> None
  | [{lexeme = "->"}; {lexeme = "void"}] -> None
  | [{lexeme = "->"}; ({lexeme = "auto"} as word)] -> fail word.at Deduced_type
  | {lexeme = "->"} :: (_ :: _ as written) -> Some (whole written)
  | token :: _ -> fail token.at Bad_signature;;

let heading_of rule =
  check_name rule.rule_name;
  if rule.parameters != [] then fail (hd rule.parameters).written_at Bad_parameter;
  match (match rule.signature with Some place -> tokens place | None -> []) with
  | {lexeme = "("} :: {lexeme = ")"} :: rest ->
      {arguments = []; parenthesised = None; result = result_of rest}
  | ({lexeme = "("} as opening) :: rest ->
      (match parts 0 [] rest with
       | _, [] -> fail opening.at Unbalanced
       | written, closing :: after ->
           let arguments = lists.map_in_order (parameter_of opening) written in
           {arguments = arguments; parenthesised = Some (span opening.at closing.at);
            result = result_of after})
  | rest -> {arguments = []; parenthesised = None; result = result_of rest};;

(* Jumps and calls *)

let rule_numbers spec =
  let numbers = table.new 16 in
  lists.do_indexed (fun number rule -> table.set numbers rule.rule_name.spelling number) spec.rules;
  numbers;;

(* Each [KEYWORD NAME(...)] of an action: the name, the parenthesis, and the tokens from the closing
   one on. *)
let statements keyword action =
  let rec scan = function
    | word :: name :: (({lexeme = "("} as opening) :: _ as call) when word.lexeme = keyword ->
        (word, name, opening, to_closing call) :: scan call
    | _ :: rest -> scan rest
    | [] -> [] in
  scan (tokens (inside action));;

let jumps spec =
  let numbers = rule_numbers spec in
  let jump_of (word, name, opening, after) =
    match table.find_opt numbers name.lexeme, after with
    | None, _ -> fail name.at (No_such_rule (name.lexeme, table.keys numbers))
    | Some number, closing :: {lexeme = ";"} :: _ ->
        {keyword = word.at; callee = name.at; opening_at = opening.at; closing_at = closing.at;
         destination = number}
    | _ -> fail (span word.at name.at) Bad_jump in
  fun action ->
    let found = lists.map_in_order jump_of (statements "goto" action) in
    let check_order past jump =
      if jump.keyword.start < past then fail jump.keyword Bad_jump else jump.closing_at.stop in
    let _ = it_list check_order 0 found in
    found;;

(* Each [return RULE(...);] of an action, with the number of the rule. *)
let returned_calls numbers action =
  let call_of = function
    | word, name, _, _ :: {lexeme = ";"} :: _ when table.mem numbers name.lexeme ->
        Some (span word.at name.at, table.find numbers name.lexeme)
    | _ -> None in
  lists.filter_map call_of (statements "return" action);;

(* A parameter that is returned is moved, but from a lambda it would be copied. *)
let movable heading action =
  let all = tokens (inside action) in
  let has word = exists (fun token -> token.lexeme = word) all in
  let rec returns at_start = function
    | [] -> false
    | {lexeme = "return"} :: _ when at_start -> true
    | {lexeme = "(" | "[" | "{"} :: _ as here ->
        (match to_closing here with
         | closing :: rest -> returns (closing.lexeme = "}") rest
         | [] -> false)
    | token :: rest -> returns (token.lexeme = ";") rest in
  if has "goto" || has "#" || not (has "(" || has "{") then Stays
  else if not (has "return") then Never_returns
  else if returns true all && not (exists (fun argument -> has argument.called) heading.arguments)
  then Always_returns
  else Stays;;

(* A statement that is only a name is a macro, and a constructor may be given [this] in braces. *)
let may_call action =
  let rec scan before = function
    | [] -> false
    | {lexeme = "this"} :: _ -> true
    | {lexeme = "("} :: _ when not (mem before ["if"; "while"; "for"; "switch"]) -> true
    | token :: rest ->
        is_name token.lexeme && token.lexeme <> "return" && mem before [";"; "{"; "}"; ")"; "else"]
        && (rest == [] || mem (hd rest).lexeme [";"; "}"] || is_name (hd rest).lexeme)
        || scan token.lexeme rest in
  scan ";" (tokens (inside action));;

let for_rules spec of_action =
  let of_rule rule =
    lists.flatten (lists.map_in_order (fun clause -> of_action clause.action) rule.clauses) in
  vect_of_list (lists.map_in_order of_rule spec.rules);;

let groups spec =
  let found = for_rules spec (jumps spec) in
  let leader = init_vect (vect_length found) (fun number -> number) in
  let rec find number = if leader.(number) == number then number else find leader.(number) in
  for number = 0 to vect_length found - 1 do
    let join jump =
      let a = find number and b = find jump.destination in
      leader.(max a b) <- min a b in
    do_list join found.(number)
  done;
  let all = lists.init (vect_length found) (fun number -> number) in
  int_lists.group (fun number -> [find number]) all;;

(* Checks *)

let check_jump rules headings from jump =
  let words heading =
    match heading.result with
    | Some place -> map (fun token -> token.lexeme) (tokens place)
    | None -> ["void"] in
  let name number = rules.(number).rule_name.spelling and goal = headings.(jump.destination) in
  if words headings.(from) <> words goal then
    fail (span jump.keyword jump.callee) (Results_differ (name from, name jump.destination));
  if goal.arguments == [] && tokens (within jump.opening_at jump.closing_at) != [] then
    fail (span jump.opening_at jump.closing_at) (No_parameters (name jump.destination));;

(* A name after another is being declared, and one after [.], [->] or [::] is not a rule. *)
let refuse_calls numbers action =
  let may_precede word =
    if is_name word then mem word ["return"; "else"; "do"] else not (mem word ["."; "->"; "::"]) in
  let rec scan before = function
    | name :: {lexeme = "("} :: _ when table.mem numbers name.lexeme && may_precede before ->
        fail name.at (Call_with_pieces name.lexeme)
    | token :: rest -> scan token.lexeme rest
    | [] -> [] in
  scan ";" (tokens (inside action));;

let vet warn spec =
  (match spec.refill with Some handler -> fail handler.braces Refill_handler | None -> ());
  let lexer = lexer_of spec and rules = vect_of_list spec.rules in
  if memq Pieces lexer.options then
    (let _ = for_rules spec (refuse_calls (rule_numbers spec)) in ());
  let headings = map_vect heading_of rules in
  let jumping = for_rules spec (jumps spec) in
  let calling = for_rules spec (returned_calls (rule_numbers spec)) in
  let leads_to goal from =
    let seen = make_vect (vect_length rules) false in
    let rec walk number =
      number == goal
      || not seen.(number)
         && (seen.(number) <- true;
             exists (fun jump -> walk jump.destination) jumping.(number)
             || exists (fun (_, next) -> walk next) calling.(number)) in
    walk from in
  for number = 0 to vect_length rules - 1 do
    do_list (check_jump rules headings number) jumping.(number);
    let check_call (place, next) =
      if leads_to number next then warn (recursion place rules.(next).rule_name.spelling) in
    do_list check_call calling.(number)
  done;;
