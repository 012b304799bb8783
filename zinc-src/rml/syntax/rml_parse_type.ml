(* A parenthesis may open a type, the arguments of a named type, or one side of a relation's type.
   Only what follows the closing one tells, so the functions for operands return lists. *)

#open "rml_ast";;
#open "rml_token";;
#open "rml_cursor";;
#open "rml_syntax_hint";;
#open "rml_parse_common";;

let made p first form = {ty_form = form; ty_at = since p first};;

let variable p =
  match p.current with
    TYPE_VARIABLE word -> let found = {text = word; name_at = here p} in advance p; found
  | _ -> expected p (Identifier "a type variable");;

let rec applications p first arguments =
  match p.current with
    NAME _ ->
      let named = path p "a type" in
      let applied = made p first (Ty_named (named, arguments)) in
      deeper p (fun p -> applications p first [applied])
  | _ -> arguments;;

let rec ty p =
  let first = p.current_start in
  match side p with
    [alone] when p.current != ARROW -> alone
  | inputs ->
      expect p ARROW;
      let outputs = side p in
      made p first (Ty_relation (inputs, outputs))

and side p =
  let first = p.current_start in
  match operand p with
    [factor] when p.current == STAR ->
      advance p;
      let others = separated p applied STAR in
      [made p first (Ty_product (factor :: others))]
  | types -> types

and operand p =
  let first = p.current_start in
  match p.current with
    TYPE_VARIABLE _ ->
      let found = variable p in
      applications p first [made p first (Ty_variable found)]
  | NAME _ -> applications p first []
  | LPAREN ->
      (match parenthesised p ty with
         [] when p.dialect == Rml2 -> []
       | types -> applications p first types)
  | _ -> expected p Type_expression

and applied p =
  let first = p.current_start in
  match operand p with
    [alone] -> alone
  | _ ->
      diagnostic.fail
        (diagnostic.error (since p first) "expected a type, found a sequence of types"
         |> diagnostic.help "a sequence stands beside `=>`; the type of a tuple is `a * b`");;

let head p =
  let parameters =
    match p.current with
      TYPE_VARIABLE _ -> [variable p]
    | LPAREN -> enclosed p (fun p -> separated p variable COMMA) RPAREN
    | _ -> [] in
  {type_name = name p "the name of a type"; parameters = parameters};;

let alias p defined =
  expect p EQUAL;
  {alias_head = defined; expansion = ty p};;

let aliases p defined =
  let first = alias p defined in
  first :: (if accept p AND then separated p (fun p -> alias p (head p)) AND else []);;

let constructor p =
  let called = name p "a constructor" in
  (called, if accept p OF then separated p applied STAR else []);;

let datatype p =
  let defined = head p in
  expect p EQUAL;
  {data_head = defined; constructors = separated p constructor BAR};;

let datatypes p =
  let group = separated p datatype AND in
  Datatypes (group, if accept p WITHTYPE then aliases p (head p) else []);;
