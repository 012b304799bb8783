(* Errors, brackets, lists of items, and names. *)

#open "rml_ast";;
#open "rml_token";;
#open "rml_cursor";;
#open "rml_syntax_hint";;
#open "diagnostic";;

let name_of_wanted = function
    Sign token -> describe token
  | Closer token -> describe token
  | Identifier description -> description
  | Expression -> "an expression"
  | Pattern -> "a pattern"
  | Type_expression -> "a type"
  | Operator -> "an operator"
  | File_name -> "the name of a file, in quotes"
  | Premise -> "a premise"
  | After_premise -> "`&` or a line of dashes"
  | Clause -> "`rule` or `axiom`"
  | After_clause _ -> "`rule`, `axiom` or `end`"
  | Interface_item -> "a declaration or `end`"
  | Body_item -> "a declaration";;

let expected p wanted =
  let place = if p.current == EOF then since p p.previous_stop else here p in
  let d = error place ("expected " ^ name_of_wanted wanted ^ ", found " ^ describe p.current) in
  let marked =
    match wanted, p.brackets with
      Closer _, (opener, offset) :: _ ->
        d |> also (range p offset (offset + 1)) ("to go with this " ^ describe opener)
    | _ -> d in
  fail (advise p wanted marked);;

let expect p token = if p.current == token then advance p else expected p (Sign token);;

(* Later passes recurse on the tree, in which each element of a list lies one level deeper. *)
let deepest_brackets = 10000 and deepest_tree = 500000;;

let too_deep p what limit =
  fail (error (here p) (what ^ " are nested more than " ^ string_of_int limit ^ " deep")
        |> help "give an inner part a name");;

let deeper p read =
  if p.depth = deepest_tree then too_deep p "constructs" deepest_tree;
  p.depth <- p.depth + 1;
  let found = read p in
  p.depth <- p.depth - 1;
  found;;

let enclosed p inside closer =
  let outer = p.brackets in
  if p.bracket_depth = deepest_brackets then too_deep p "brackets" deepest_brackets;
  p.brackets <- (p.current, p.current_start) :: outer;
  p.bracket_depth <- p.bracket_depth + 1;
  advance p;
  let contents = inside p in
  if p.current != closer then expected p (Closer closer);
  p.brackets <- outer;
  p.bracket_depth <- p.bracket_depth - 1;
  advance p;
  contents;;

let separated p item separator =
  let rec more earlier =
    let found = item p :: earlier in
    if accept p separator then more found else rev found in
  more [];;

let parenthesised p item =
  enclosed p (fun p -> if p.current == RPAREN then [] else separated p item COMMA) RPAREN;;

let name p purpose =
  match p.current with
    NAME word -> let found = {text = word; name_at = here p} in advance p; found
  | _ -> expected p (Identifier purpose);;

let path p purpose =
  let first = name p purpose in
  if accept p DOT then {qualifier = Inside first; base = name p "a name after the module's"}
  else {qualifier = Bare; base = first};;

let standard word place = {qualifier = Standard; base = {text = word; name_at = place}};;
