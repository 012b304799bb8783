(* Brackets, lists of items, and names. *)

#open "location";;
#open "ast";;
#open "token";;
#open "cursor";;
#open "syntax_error";;

let expect p sign = if p.current == sign then advance p else expected p (Sign sign);;

let expect_for p sign keyword offset =
  if p.current == sign then advance p else unmatched p sign keyword offset;;

(* Later passes recurse on the tree, and the work on a type can grow with the square of its depth.
   Chains of [let], [else if] and [::] need no brackets, and generated programs make them long. *)
let deepest_brackets = 10000 and deepest_constructs = 500000;;

let descend p =
  p.depth <- p.depth + 1;
  if p.depth > deepest_constructs then fail (here p) (Too_deep ("constructs", deepest_constructs));;

let ascend p = p.depth <- p.depth - 1;;

let enclosed p inside closer =
  let outer = p.brackets and opener = p.current and offset = p.current_start in
  if p.bracket_depth = deepest_brackets then
    fail (here p) (Too_deep ("brackets", deepest_brackets));
  p.brackets <- {opener = opener; opened_at = offset} :: outer;
  p.bracket_depth <- p.bracket_depth + 1;
  advance p;
  let contents = inside p in
  if p.current != closer then unmatched p closer opener offset;
  p.brackets <- outer;
  p.bracket_depth <- p.bracket_depth - 1;
  advance p;
  contents;;

let separated p item separator =
  let rec more earlier =
    let found = item p :: earlier in
    if accept p separator then more found else rev found in
  more [];;

let items p item closer =
  let rec more earlier =
    if p.current == closer then rev earlier
    else
      let found = item p :: earlier in
      if accept p SEMI then more found else rev found in
  enclosed p (fun _ -> more []) closer;;

let implied base place = {qualifier = None; base = base; name_at = place};;

let builtin base place = {qualifier = Some "builtin"; base = base; name_at = place};;

let identifier p purpose =
  match p.current with
    IDENT word -> let found = implied word (here p) in advance p; found
  | _ -> expected p (Identifier purpose);;

let qualifies_operator p =
  let next = lookahead p p.current_stop in
  next () == DOT && operator_name (next ()) != None;;

let join_operator p owner =
  p.current <- QUALIFIED_OP (owner.base, p.current);
  p.current_start <- owner.name_at.start;;

(* The current token is [prefix]. *)
let prefixed_operator p may_be_qualified =
  let first = p.current_start in
  advance p;
  let owner =
    match p.current with
      IDENT word when may_be_qualified && qualifies_operator p -> advance p; advance p; Some word
    | _ -> None in
  match operator_name p.current, p.current with
    Some base, _ -> advance p; {qualifier = owner; base = base; name_at = since p first}
  | None, IDENT word -> fail (here p) (Not_an_operator word)
  | None, _ -> expected p (Other "an operator after the keyword `prefix`");;

let plain_name p purpose =
  if p.current == PREFIX then prefixed_operator p false else identifier p purpose;;

let qualified p owner purpose =
  advance p;
  let inner = plain_name p purpose in
  {qualifier = Some owner.base; base = inner.base; name_at = span owner.name_at inner.name_at};;

let long_name p purpose =
  if p.current == PREFIX then prefixed_operator p true
  else
    let first = identifier p purpose in
    if p.current == UNDERSCORES then qualified p first purpose else first;;

let dotted_name p purpose =
  if p.current == PREFIX then prefixed_operator p true
  else
    let first = identifier p purpose in
    if p.current == UNDERSCORES || p.current == DOT then qualified p first purpose else first;;
