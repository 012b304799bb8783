(* Expressions and patterns have one grammar, so one parser reads both, and is told how to build.
   The thesis's grammar is ambiguous. RML 1 is read as RML 2 is, and where RML 2 would want more
   parentheses, in the only way that remains. *)

#open "location";;
#open "rml_ast";;
#open "rml_token";;
#open "rml_cursor";;
#open "rml_syntax_hint";;
#open "rml_parse_common";;

type 'term builder =
  {wanted : wanted;
   literal : literal -> location.t -> 'term;
   named : path -> 'term list option -> location.t -> 'term;
   tuple : 'term list -> location.t -> 'term;
   any : (location.t -> 'term) option;
   alias : (name -> 'term -> location.t -> 'term) option};;

let for_expressions =
  let made form place = {expr_form = form; expr_at = place} in
  {wanted = Expression;
   literal = (fun constant -> made (Literal constant));
   named = (fun called fields -> made (Path (called, fields)));
   tuple = (fun parts -> made (Tuple parts));
   any = None;
   alias = None};;

let for_patterns =
  let made form place = {pattern_form = form; pattern_at = place} in
  {wanted = Pattern;
   literal = (fun constant -> made (Match_literal constant));
   named = (fun called fields -> made (Match_path (called, fields)));
   tuple = (fun parts -> made (Match_tuple parts));
   any = Some (made Any);
   alias = Some (fun bound inner -> made (Alias (bound, inner)))};;

let at_atom p =
  match p.current with
    NAME _ | LITERAL _ | LBRACKET | UNDERSCORE -> true
  | _ -> false;;

let cons build head tail place = build.named (standard "cons" place) (Some [head; tail]) place;;

let grouped build parts place = match parts with [alone] -> alone | _ -> build.tuple parts place;;

(* [enclosing] says whether parentheses may group, and [as] may stand. *)
let rec term build enclosing p =
  let first = p.current_start in
  match p.current, build.alias with
    LPAREN, _ when enclosing ->
      let parts = parenthesised p (term build true) in
      with_tail build enclosing p first (grouped build parts (since p first))
  | NAME _, Some alias when enclosing ->
      (match path p "a name" with
         {qualifier = Bare; base = bound} when p.current == AS ->
           advance p;
           let inner = deeper p (term build true) in
           alias bound inner (since p first)
       | called -> with_tail build enclosing p first (with_fields build p first called))
  | _ -> with_tail build enclosing p first (simple build p)

and with_tail build enclosing p first head =
  if not accept p COLON_COLON then head
  else
    let tail = deeper p (term build enclosing) in
    cons build head tail (since p first)

and simple build p =
  let first = p.current_start in
  match p.current with
    NAME _ -> with_fields build p first (path p "a name")
  | _ -> atom build p

and with_fields build p first called =
  let fields =
    if p.current == LPAREN then Some (parenthesised p (term build true))
    else if not at_atom p then None
    else if p.dialect == Rml1 then Some [deeper p (simple build)]
    else Some [atom build p] in
  build.named called fields (since p first)

and atom build p =
  let first = p.current_start in
  match p.current, build.any with
    LITERAL constant, _ -> advance p; build.literal constant (since p first)
  | UNDERSCORE, Some any -> advance p; any (since p first)
  | NAME _, _ -> let called = path p "a name" in build.named called None (since p first)
  | LBRACKET, _ -> list build p
  | _ -> expected p build.wanted

(* The first cell has the place of the whole list, and each other begins at its element. *)
and list build p =
  let opening = p.current_start in
  let rec elements earlier first p =
    let found = (first, term build true p) :: earlier in
    if accept p COMMA then deeper p (elements found p.current_start) else found in
  let backwards =
    enclosed p (fun p -> if p.current == RBRACKET then [] else elements [] opening p) RBRACKET in
  let ending = since p (match backwards with [] -> opening | _ -> p.previous_stop - 1) in
  it_list (fun tail (first, head) -> cons build head tail (since p first))
    (build.named (standard "nil" ending) None ending) backwards;;

let sequence build p =
  let first = p.current_start and is_lenient = p.dialect == Rml1 in
  if p.current == LPAREN then
    let parts = parenthesised p (term build true) in
    if is_lenient && p.current == COLON_COLON then
      [with_tail build true p first (grouped build parts (since p first))]
    else parts
  else if at_atom p then [term build is_lenient p]
  else [];;

let expression p = term for_expressions true p
and pattern p = term for_patterns true p
and expressions p = sequence for_expressions p
and patterns p = sequence for_patterns p
and operand p = atom for_expressions p;;
