(* Premises are gathered last first into one list, so parentheses around some leave no trace. *)

#open "rml_ast";;
#open "rml_token";;
#open "rml_cursor";;
#open "rml_syntax_hint";;
#open "rml_parse_common";;
#open "rml_parse_term";;

(* At an operator: the call that it stands for. [left] is its first operand, if it has two. *)
let operation p relation left =
  let called = standard relation (here p) in
  advance p;
  let right = operand p in
  expect p ARROW;
  Call (called, left @ [right], patterns p);;

let infix_at p = if p.dialect == Rml2 then infix_relation p.current else None
and prefix_at p = if p.dialect == Rml2 then prefix_relation p.current else None;;

let after_path p first called =
  match infix_at p, called.qualifier with
    Some relation, _ ->
      operation p relation [{expr_form = Path (called, None); expr_at = since p first}]
  | None, Bare when p.current == EQUAL -> advance p; Equal (called.base, expression p)
  | None, _ ->
      let arguments = expressions p in
      Call (called, arguments, if accept p ARROW then patterns p else []);;

let rec goal_form p =
  let first = p.current_start in
  match p.current, prefix_at p with
    NAME _, _ -> after_path p first (path p "a relation")
  | NOT, _ -> advance p; Not (rev (deeper p (goal [])))
  | EXISTS, _ -> advance p; Exists (name p "a name for the unknown")
  | LET, _ ->
      advance p;
      let bound = pattern p in
      expect p EQUAL;
      Let (bound, expression p)
  | (LITERAL _ | LBRACKET), _ ->
      let left = operand p in
      (match infix_at p with
         Some relation -> operation p relation [left]
       | None -> expected p (if p.dialect == Rml2 then Operator else Premise))
  | _, Some relation -> operation p relation []
  | _ -> expected p Premise

and goal earlier p =
  let first = p.current_start in
  p.premise_start <- Some first;
  if p.current == LPAREN then enclosed p (goals earlier) RPAREN
  else
    let form = goal_form p in
    {goal_form = form; goal_at = since p first} :: earlier

and goals earlier p =
  let found = goal earlier p in
  if accept p AMPERSAND && p.current != DASHES && p.current != RPAREN then goals found p
  else found;;

let premises p =
  let found = if p.current == DASHES then [] else rev (goals [] p) in
  if not accept p DASHES then expected p After_premise;
  p.premise_start <- None;
  found;;

let conclusion p above =
  let first = p.current_start in
  let concluded = name p "the relation's name, to begin the conclusion" in
  let inputs = patterns p in
  let outputs =
    if not accept p ARROW then Some [] else if accept p FAIL then None else Some (expressions p) in
  {premises = above; concluded = concluded; inputs = inputs; outputs = outputs;
   conclusion_at = since p first};;

let clauses p =
  let rec more earlier =
    if accept p AXIOM then more (conclusion p [] :: earlier)
    else if accept p RULE then more (conclusion p (premises p) :: earlier)
    else rev earlier in
  match more [] with
    [] -> expected p Clause
  | found -> found;;

(* The thesis's examples close a relation with [end], and its grammar does not. *)
let may_lack_end p =
  p.dialect == Rml1 && mem p.current [AND; RELATION; VAL; TYPE; DATATYPE; WITH; EOF];;

let relation p =
  let defined = name p "the name of a relation" in
  let annotation = if accept p COLON then Some (rml_parse_type.ty p) else None in
  expect p EQUAL;
  let ordinary = clauses p in
  let all = if accept p DEFAULT then ordinary @ clauses p else ordinary in
  if not (accept p END || may_lack_end p) then expected p (After_clause defined);
  {relation_name = defined; annotation = annotation; clauses = all};;
