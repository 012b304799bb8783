(* Patterns, by precedence climbing. Loosest first: [p as x], [p | p], [p, p], [p :: p], [C p]. *)

#open "location";;
#open "ast";;
#open "token";;
#open "cursor";;
#open "parse_common";;

let cons_binding = 1 and comma_binding = 2 and bar_binding = 3 and alias_binding = 4;;

let make p first form = {pattern_form = form; pattern_at = since p first};;

let of_name name = {pattern_form = Match_name name; pattern_at = name.name_at};;

let cons head tail place =
  let pair = {pattern_form = Match_tuple [head; tail]; pattern_at = place} in
  {pattern_form = Match_construct (builtin "::" place, pair); pattern_at = place};;

(* The first cell stands for the whole list, and each other one for its element and those after. *)
let list_of elements whole =
  let add tail head = cons head tail (span head.pattern_at whole) in
  let list = it_list add (of_name (builtin "[]" whole)) (rev elements) in
  {pattern_form = list.pattern_form; pattern_at = whole};;

let starts_simple = function
    IDENT _ | PREFIX | UNDERSCORE | INT _ | FLOAT _ | CHAR _ | QUOTE | STRING _ | MINUS | MINUS_DOT
  | LPAREN | LBRACKET | LBRACE | LROW -> true
  | _ -> false;;

let any_character p =
  match p.current with
    CHAR c -> advance p; c
  | QUOTE -> character p
  | _ -> syntax_error.expected p (syntax_error.Other "a character");;

let character_or_range p =
  let c = any_character p in
  if accept p DOT_DOT then
    let other = any_character p in
    Match_range (min c other, max c other)
  else Match_literal (Char c);;

let negative_number p =
  let sign = p.current in
  advance p;
  match p.current with
    INT n when sign == MINUS -> p.negated_start <- p.current_start; integer p n; Int (0 - n)
  | FLOAT text -> advance p; Float ("-" ^ text)
  | _ ->
      let wanted = if sign == MINUS then "a number" else "a float" in
      syntax_error.expected p (syntax_error.Other wanted);;

let rec pattern p = pattern_within p alias_binding

and pattern_within p limit =
  let first = p.current_start in
  descend p;
  let operand =
    match p.current with
      IDENT _ | PREFIX -> construction p (dotted_name p "a name")
    | _ -> simple p in
  let whole = operators p limit first operand in
  ascend p;
  whole

and construction p name =
  if starts_simple p.current then
    let argument = simple p in
    make p name.name_at.start (Match_construct (name, argument))
  else of_name name

(* Each result is the left operand of whatever follows, an alias too: [1 as a, b] is a pair. *)
and operators p limit first left =
  match p.current with
    COLON_COLON ->
      advance p;
      let tail = pattern_within p cons_binding in
      operators p limit first (cons left tail (since p first))
  | COMMA when limit >= comma_binding ->
      advance p;
      let rest = separated p (fun _ -> pattern_within p cons_binding) COMMA in
      operators p limit first (make p first (Match_tuple (left :: rest)))
  | BAR when limit >= bar_binding ->
      advance p;
      let right = pattern_within p comma_binding in
      operators p limit first (make p first (Match_or (left, right)))
  | AS when limit >= alias_binding ->
      advance p;
      let alias = plain_name p "a name" in
      operators p limit first (make p first (Match_alias (left, alias)))
  | _ -> left

and simple p =
  let first = p.current_start in
  match p.current with
    IDENT _ | PREFIX -> of_name (dotted_name p "a name")
  | UNDERSCORE -> advance p; make p first Match_any
  | INT n -> integer p n; make p first (Match_literal (Int n))
  | FLOAT text -> advance p; make p first (Match_literal (Float text))
  | STRING text -> advance p; make p first (Match_literal (String text))
  | MINUS | MINUS_DOT -> let number = negative_number p in make p first (Match_literal number)
  | CHAR _ | QUOTE -> let form = character_or_range p in make p first form
  | LPAREN ->
      begin match enclosed p parenthesised RPAREN with
        None -> of_name (builtin "()" (since p first))
      | Some (inner, None) -> inner
      | Some (inner, Some annotation) -> make p first (Match_constraint (inner, annotation))
      end
  | LBRACKET -> let elements = items p pattern RBRACKET in list_of elements (since p first)
  | LBRACE ->
      begin match enclosed p (fun _ -> fields p []) RBRACE with
        [] -> make p first Match_any
      | found -> make p first (Match_record found)
      end
  | LROW ->
      let ending _ = if accept p UNDERSCORE then Some () else None in
      let (found, rest) = parse_row.fields p EQUAL pattern ending in
      make p first (Match_row (found, rest != None))
  | _ -> syntax_error.expected p syntax_error.Pattern

and parenthesised p =
  if p.current == RPAREN then None
  else
    let inner = pattern p in
    Some (inner, (if accept p COLON then Some (parse_type.type_expr p) else None))

and fields p earlier =
  if p.current == RBRACE || accept p UNDERSCORE then rev earlier
  else begin
    let label = dotted_name p "a label" in
    expect p EQUAL;
    let found = (label, pattern p) :: earlier in
    if accept p SEMI then fields p found else rev found
  end;;

let from_name p name = operators p alias_binding name.name_at.start (construction p name);;

(* [_x] is legal here, but is not the one parameter that it would be in OCaml. *)
let warn_of_underscore p =
  match p.previous, p.current with
    UNDERSCORE, IDENT word when p.previous_stop = p.current_start ->
      syntax_error.warn p (range p (p.current_start - 1) p.current_stop)
        (syntax_error.Underscore_name word)
  | _ -> ();;

let parameters p =
  let rec more earlier =
    let found = simple p :: earlier in
    if starts_simple p.current then (warn_of_underscore p; more found) else rev found in
  more [];;
