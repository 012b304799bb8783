(* type   = factor {"*" factor} ["->" type]
   factor = ("'" identifier | name | "(" type ")" | "(" type "," ... ")" name | row) {name}
   row    = "{|" {label ":" type ";"} ["'" identifier] "|}" *)

#open "ast";;
#open "token";;
#open "cursor";;
#open "parse_common";;

let make p first form = {type_form = form; type_at = since p first};;

let variable p =
  let first = p.current_start in
  if not accept p QUOTE then syntax_error.expected p (syntax_error.Other "a type variable");
  let word = identifier p "the name of a type variable" in
  implied word.base (since p first);;

let rec type_expr p =
  let first = p.current_start in
  descend p;
  let whole = product_from p first (separated p factor STAR) in
  ascend p;
  whole

and product_from p first factors =
  let product = match factors with [only] -> only | _ -> make p first (Type_tuple factors) in
  if accept p ARROW then
    let result = type_expr p in
    make p first (Type_arrow (product, result))
  else product

and factor p =
  let first = p.current_start in
  match p.current with
    QUOTE -> let word = variable p in applications p first (make p first (Type_variable word.base))
  | IDENT _ | PREFIX -> apply p first []
  | LPAREN ->
      begin match enclosed p (fun _ -> separated p type_expr COMMA) RPAREN with
        [only] -> applications p first only
      | arguments -> apply p first arguments
      end
  | LROW ->
      let ending _ = if p.current == QUOTE then Some (variable p) else None in
      let (fields, rest) = parse_row.fields p COLON type_expr ending in
      applications p first (make p first (Type_row (fields, rest)))
  | _ -> syntax_error.expected p syntax_error.Type_expression

and apply p first arguments =
  let constructor = dotted_name p "the name of a type" in
  applications p first (make p first (Type_apply (constructor, arguments)))

and applications p first argument =
  match p.current with
    IDENT _ | PREFIX ->
      descend p;
      let whole = apply p first [argument] in
      ascend p;
      whole
  | _ -> argument;;
