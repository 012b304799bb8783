(* Type, exception and value declarations. *)

#open "ast";;
#open "token";;
#open "cursor";;
#open "parse_common";;

let field p =
  let is_mutable = accept p MUTABLE in
  let label = plain_name p "a label" in
  expect p COLON;
  {field_name = label; field_mutable = is_mutable; field_type = parse_type.type_expr p};;

let fields p =
  let rec more earlier =
    let found = field p :: earlier in
    if accept p SEMI && p.current != RBRACE then more found else rev found in
  enclosed p (fun _ -> more []) RBRACE;;

(* Unless a later factor is [mutable] too, a leading [mutable] covers the whole argument, as in Caml
   Light. So does an arrow, which takes all the factors as its left side. *)
let components p =
  let component _ =
    let is_mutable = accept p MUTABLE in
    {argument_mutable = is_mutable; argument_type = parse_type.factor p} in
  let whole_mutable = accept p MUTABLE in
  let first = p.current_start in
  let leading = {argument_mutable = whole_mutable; argument_type = parse_type.factor p} in
  let rest = if accept p STAR then separated p component STAR else [] in
  if exists (fun a -> a.argument_mutable) rest || not (whole_mutable || p.current == ARROW) then
    leading :: rest
  else
    let factors = map (fun a -> a.argument_type) (leading :: rest) in
    [{argument_mutable = whole_mutable; argument_type = parse_type.product_from p first factors}];;

let constructor p =
  let name = plain_name p "the name of a constructor" in
  let taken =
    if not accept p OF then No_argument
    else if p.current == LBRACE then Labelled (fields p)
    else Components (components p) in
  {constructor_name = name; arguments = taken};;

let constructors p = let _ = accept p BAR in separated p constructor BAR;;

(* OCaml's [type t = int list] goes wrong at its first token or its second. *)
let variant p =
  let first = p.current_start in
  let refuse () =
    syntax_error.fail (range p first p.current_stop) syntax_error.Abbreviation_with_equal in
  if p.current == QUOTE || p.current == LPAREN || p.current == LROW then refuse ();
  let found = constructors p in
  match found, p.current with
    [{arguments = No_argument; constructor_name = name}],
    (IDENT _ | STAR | ARROW | DOT | UNDERSCORES)
    when name.base.[0] >= 'a' && not starts_line p -> refuse ()
  | _ -> found;;

let parameters p =
  match p.current with
    QUOTE -> [parse_type.variable p]
  | LPAREN -> enclosed p (fun _ -> separated p parse_type.variable COMMA) RPAREN
  | _ -> [];;

let declaration body p =
  let variables = parameters p in
  let name = identifier p "the name of a type" in
  {type_name = name; parameters = variables; type_body = body p};;

let closed_body p =
  if accept p EQUAL_EQUAL then Abbreviation (parse_type.type_expr p)
  else if not accept p EQUAL then Abstract
  else if p.current == LBRACE then Fields (fields p)
  else Variant (variant p);;

let types p = advance p; Types (separated p (declaration closed_body) AND);;

(* An extensible type may begin with no constructor. Records and abbreviations joined to it by [and]
   are what they would be anywhere. *)
let open_body p =
  match closed_body p with
    Abstract -> Extensible []
  | Variant found -> Extensible found
  | other -> other;;

let extensible_types p =
  advance p;
  advance p;
  let first = p.current_start in
  let found = separated p (declaration open_body) AND in
  match (hd found).type_body with
    Extensible _ -> Types found
  | _ -> syntax_error.fail (since p first) syntax_error.Not_a_variant;;

let extension p =
  advance p;
  let variables = parameters p in
  let name = dotted_name p "the name of a type" in
  expect p WITH;
  Extend (variables, name, constructors p);;

let exceptions p = advance p; Exceptions (separated p constructor AND);;

let primitive p =
  match p.current with
    INT arity when arity >= 1 && arity <= 65535 ->
      advance p;
      begin match p.current with
        STRING name -> advance p; arity, name
      | _ -> syntax_error.expected p (syntax_error.Other "the primitive's name, as a string")
      end
  | _ -> syntax_error.expected p (syntax_error.Other "the arity of a primitive, from 1 to 65535");;

let value_declaration p =
  let name = plain_name p "the name of a value" in
  expect p COLON;
  let declared = parse_type.type_expr p in
  {value_name = name; value_type = declared;
   primitive = (if accept p EQUAL then Some (primitive p) else None)};;

let values p = advance p; Values (separated p value_declaration AND);;

let at_extensible_types p = lookahead p p.current_stop () == TYPE;;

let at_extension p =
  let next = lookahead p p.current_stop in
  let rec reaches_with () =
    match next () with
      WITH -> true
    | QUOTE | IDENT _ | LPAREN | RPAREN | COMMA | DOT | UNDERSCORES -> reaches_with ()
    | _ -> false in
  reaches_with ();;
