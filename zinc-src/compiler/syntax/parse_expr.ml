(* Expressions, by precedence climbing. [within p limit] reads an operand, then every operator whose
   level is at most [limit]. An operand that opens with a keyword or a sign is allowed at any level,
   and reads its own parts at the level that suits it.

   Every function is told, or notes first, the offset at which its construct began, since a tree's
   own place leaves out any parentheses around it. *)

#open "ast";;
#open "token";;
#open "cursor";;
#open "parse_common";;

let make p first form = {form = form; at = since p first};;

let starts_simple = function
    IDENT _ | PREFIX | INT _ | FLOAT _ | CHAR _ | QUOTE | STRING _ | PREFIX_OP _ | LPAREN | BEGIN
  | LBRACKET | LVECTOR | LSTREAM | LBRACE | LROW -> true
  | _ -> false;;

let starts_expression = function
    MINUS | MINUS_DOT | NOT | IF | LET | FUN | FUNCTION | MATCH | TRY | WHILE | FOR -> true
  | other -> starts_simple other;;

let local_definition recursive bindings body =
  if recursive then Let_rec (bindings, body) else Let (bindings, body);;

let patterns_place found = location.span (hd found).pattern_at (lists.last found).pattern_at;;

let check_arity first_case case =
  let count = list_length case.patterns and first_count = list_length first_case.patterns in
  if count <> first_count then
    syntax_error.fail (patterns_place case.patterns)
      (syntax_error.Uneven_cases (count, first_count, patterns_place first_case.patterns));;

(* [a.b] cannot be told from [m.+] before the token after the dot. By then the module has been read
   as an expression, which began at [first]: this gives back its name. *)
let module_name first e =
  match e.form with
    Name ({qualifier = None} as name)
    when name.name_at.location.start = first && is_word (IDENT name.base) -> Some name
  | _ -> None;;

let rec expression p = within p loosest_level

and within p limit =
  let first = p.current_start in
  descend p;
  let whole = operators p limit first (operand p) in
  ascend p;
  whole

and operators p limit first left =
  let own = level p.current in
  if own > limit then left
  else
    let combined =
      match p.current with
        COMMA ->
          advance p;
          let rest = separated p (fun _ -> within p (comma_level - 1)) COMMA in
          make p first (Tuple (left :: rest))
      | SEMI -> sequence p first left []
      | WHERE -> where_clause p first left
      | sign ->
          let place = here p in
          advance p;
          let right = within p (if groups_right own then own else own - 1) in
          sugar.infix sign place left right (since p first) in
    operators p limit first combined

(* A loop, so that a long sequence does not count as deep nesting. *)
and sequence p first latest earlier =
  if accept p SEMI && starts_expression p.current then
    let next_first = p.current_start in
    sequence p next_first (within p if_level) ((first, latest) :: earlier)
  else sugar.sequence latest earlier

and where_clause p first body =
  let (recursive, bound) = bindings p in
  make p first (local_definition recursive bound body)

and operand p =
  let first = p.current_start in
  match p.current with
    MINUS | MINUS_DOT ->
      let sign = p.current and place = here p in
      advance p;
      p.negated_start <- p.current_start;
      let argument = within p minus_level in
      sugar.negate sign place argument (since p first)
  | NOT ->
      let place = here p in
      advance p;
      let argument = within p not_level in
      sugar.call (implied "not" place) [argument] (since p first)
  | IF -> conditional p first
  | LET -> let (recursive, bound) = bindings p in let_body p first recursive bound
  | FUN -> advance p; let found = curried_cases p in make p first (Function found)
  | FUNCTION ->
      advance p;
      let form = if opens_parser p then Parser (parser_cases p) else Function (cases p) in
      make p first form
  | MATCH -> matching p first
  | TRY ->
      let body = introduced p WITH in
      let _ = accept p BAR in
      let handlers = cases p in
      make p first (Try (body, handlers))
  | WHILE ->
      advance p;
      let test = expression p in
      let body = loop_body p WHILE first in
      make p first (While (test, body))
  | FOR -> for_loop p first
  | _ -> application p first

(* The expression between the current keyword and its partner. *)
and introduced p partner =
  let keyword = p.current and first = p.current_start in
  advance p;
  let inner = expression p in
  expect_for p partner keyword first;
  inner

and conditional p first =
  let test = introduced p THEN in
  let consequence = within p if_level in
  let alternative = if accept p ELSE then Some (within p if_level) else None in
  make p first (If (test, consequence, alternative))

and for_loop p first =
  advance p;
  let index = identifier p "a name for the index" in
  expect p EQUAL;
  let from = expression p in
  let direction =
    if accept p TO then Up
    else if accept p DOWNTO then Down
    else syntax_error.expected p (syntax_error.Other "`to` or `downto`") in
  let limit = expression p in
  let body = loop_body p FOR first in
  make p first (For (index, from, direction, limit, body))

and loop_body p keyword first =
  if p.current != DO then syntax_error.unmatched p DO keyword first;
  let body = block p DONE in
  begin match p.current with
    IDENT _ when qualifies_operator p ->
      let stop = p.previous_stop in
      let owner = identifier p "a module" in
      advance p;
      join_operator p owner;
      p.previous_stop <- stop
  | _ -> ()
  end;
  body

(* An expression between two keywords, which may be left out. *)
and block p closer =
  let first = p.current_start in
  match enclosed p (fun _ -> if p.current == closer then None else Some (expression p)) closer with
    Some inner -> inner
  | None -> sugar.unit (since p first)

(* Definitions. *)

(* The current token is [let] or [where]. *)
and bindings p =
  advance p;
  let recursive = accept p REC in
  recursive, separated p binding AND

and binding p =
  let first = p.current_start in
  p.binding_start <- first;
  match p.current with
    IDENT _ | PREFIX ->
      let name = dotted_name p "a name" in
      if name.qualifier = None && parse_pattern.starts_simple p.current then
        let parameters = parse_pattern.parameters p in
        let body = definition p in
        {bound = {pattern_form = Match_name name; pattern_at = name.name_at};
         definition = make p first (Function [{patterns = parameters; guard = None; body = body}])}
      else pattern_binding p (parse_pattern.from_name p name)
  | _ -> pattern_binding p (parse_pattern.pattern p)

and pattern_binding p bound = {bound = bound; definition = definition p}

and definition p = expect p EQUAL; expression p

and let_body p first recursive bound =
  expect_for p IN LET first;
  let body = expression p in
  make p first (local_definition recursive bound body)

(* Cases. *)

and matching p first =
  let subject = introduced p WITH in
  if opens_parser p then
    let found = parser_cases p in
    make p first (Apply (make p first (Parser found), [subject]))
  else
    let found = cases p in
    make p first (Match (subject, found))

and opens_parser p = let _ = accept p BAR in p.current == LSTREAM

and cases p =
  let case _ =
    if p.current == LSTREAM && p.previous == BAR then
      syntax_error.fail (here p) syntax_error.Mixed_cases;
    case_from p [parse_pattern.pattern p] in
  separated p case BAR

and curried_cases p =
  let _ = accept p BAR in
  let found = separated p (fun _ -> case_from p (parse_pattern.parameters p)) BAR in
  do_list (check_arity (hd found)) (tl found);
  found

and case_from p patterns =
  let guard = if accept p WHEN then Some (expression p) else None in
  expect p ARROW;
  {patterns = patterns; guard = guard; body = expression p}

and parser_cases p =
  let case _ =
    let found = parse_stream.components p simple in
    expect p ARROW;
    {components = found; action = expression p} in
  separated p case BAR

(* Applications and simple expressions. *)

and application p first =
  let head = atom p in
  match head.form, p.current with
    Name name, LEFT_ARROW when name.qualifier = None && name.name_at.location.start = first ->
      let stored = assigned p in
      make p first (Set_variable (name, stored))
  | _ -> selections p first true head

(* What looked like the last argument may turn out to be the module of an operator. *)
and arguments p earlier =
  let stop = p.previous_stop in
  let found = simple p in
  match p.current with
    QUALIFIED_OP _ -> p.previous_stop <- stop; rev earlier
  | next -> if starts_simple next then arguments p (found :: earlier) else rev (found :: earlier)

and simple p = let first = p.current_start in selections p first false (atom p)

(* Any number of [.label], [#label], [.(i)] and [.[i]]. If they begin an operand ([leading]), then
   [<-] or arguments may follow. *)
and selections p first leading base =
  match p.current with
    DOT ->
      advance p;
      begin match p.current with
        IDENT _ | PREFIX ->
          let label = long_name p "a label or a name" in
          if leading && p.current == LEFT_ARROW then
            let stored = assigned p in
            make p first (Set_field (base, label, stored))
          else selections p first leading (make p first (Dot (base, label)))
      | _ -> qualified_operator p first leading base
      end
  | SHARP when parse_row.at_access p ->
      advance p;
      let label = parse_row.label p in
      if leading && p.current == LEFT_ARROW then
        syntax_error.fail (since p first) syntax_error.Row_assigned;
      selections p first leading (make p first (Row_field (base, label)))
  | DOT_LPAREN -> indexing p first leading base RPAREN "vect_item" "vect_assign"
  | DOT_LBRACKET -> indexing p first leading base RBRACKET "nth_char" "set_nth_char"
  | next when leading && starts_simple next ->
      (match arguments p [] with [] -> base | found -> make p first (Apply (base, found)))
  | _ -> base

(* The current token follows a dot, and is no name. *)
and qualified_operator p first leading base =
  let unary owner read =
    let name =
      {qualifier = Some owner.base; base = spelling p.current;
       name_at = range p first p.current_stop} in
    advance p;
    descend p;
    let argument = read p in
    ascend p;
    sugar.call name [argument] (since p first) in
  match module_name first base, p.current with
    Some owner, PREFIX_OP _ -> selections p first leading (unary owner atom)
  | Some owner, NOT when leading -> unary owner (fun _ -> within p not_level)
  | Some owner, sign when is_infix sign && not leading -> join_operator p owner; base
  | _ -> syntax_error.expected p (syntax_error.Identifier "a label or a name")

and indexing p first leading base closer getter setter =
  let opened = p.current_start in
  let index = enclosed p expression closer in
  let place = since p opened in
  if leading && p.current == LEFT_ARROW then
    let stored = assigned p in
    sugar.call (implied setter place) [base; index; stored] (since p first)
  else selections p first leading (sugar.call (implied getter place) [base; index] (since p first))

and assigned p = advance p; within p assignment_level

and atom p =
  let first = p.current_start in
  match p.current with
    IDENT _ | PREFIX -> sugar.of_name (long_name p "a name")
  | INT n -> integer p n; make p first (Literal (Int n))
  | FLOAT text -> advance p; make p first (Literal (Float text))
  | STRING text -> advance p; make p first (Literal (String text))
  | CHAR c -> advance p; make p first (Literal (Char c))
  | QUOTE -> let c = character p in make p first (Literal (Char c))
  | PREFIX_OP text ->
      let place = here p in
      advance p;
      descend p;
      let argument = atom p in
      ascend p;
      sugar.call (implied text place) [argument] (since p first)
  | LPAREN ->
      begin match enclosed p parenthesised RPAREN with
        None -> sugar.unit (since p first)
      | Some (inner, None) -> inner
      | Some (inner, Some annotation) -> make p first (Constraint (inner, annotation))
      end
  | BEGIN -> block p END
  | LBRACKET -> let found = items p item RBRACKET in sugar.list found (since p first)
  | LVECTOR -> let found = items p item RVECTOR in make p first (Vector found)
  | LSTREAM -> let found = parse_stream.elements p item in make p first (Stream found)
  | LBRACE -> let found = enclosed p (fun _ -> fields p []) RBRACE in make p first (Record found)
  | LROW ->
      let (found, _) = parse_row.fields p EQUAL item (fun _ -> None) in
      make p first (Row_record found)
  | _ -> syntax_error.expected p syntax_error.Expression

and parenthesised p =
  if p.current == RPAREN then None
  else
    let inner = expression p in
    Some (inner, (if accept p COLON then Some (parse_type.type_expr p) else None))

(* Between brackets [;] ends an item, unless a [where] has taken it in. *)
and item p =
  let first = p.current_start in
  let found = within p if_level in
  if p.current == WHERE then where_clause p first found else found

and fields p earlier =
  let label = dotted_name p "a label" in
  expect p EQUAL;
  let found = (label, item p) :: earlier in
  if accept p SEMI && p.current != RBRACE then fields p found else rev found;;

let let_phrase p =
  let first = p.current_start in
  let (recursive, bound) = bindings p in
  if p.current == IN then Evaluate (let_body p first recursive bound)
  else if recursive then Define_rec bound
  else Define bound;;
