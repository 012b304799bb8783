(* Building the trees that syntax stands for. *)

#open "location";;
#open "ast";;
#open "parse_common";;

let of_name name = {form = Name name; at = name.name_at};;

let unit place = of_name (builtin "()" place);;

let call name arguments place = {form = Apply (of_name name, arguments); at = place};;

let cons head tail place =
  call (builtin "::" place) [{form = Tuple [head; tail]; at = place}] place;;

let infix sign sign_place left right place =
  match sign with
    token.COLON_COLON -> cons left right place
  | token.QUALIFIED_OP (owner, own) ->
      let name = {qualifier = Some owner; base = token.spelling own; name_at = sign_place} in
      let pair = {form = Tuple [left; right]; at = place} in
      call name (if own == token.COLON_COLON then [pair] else [left; right]) place
  | _ -> call (implied (token.spelling sign) sign_place) [left; right] place;;

(* The first cell stands for the whole list, and each other one for its element and those after. *)
let list elements whole =
  let add tail head = cons head tail (span head.at whole) in
  {form = (it_list add (of_name (builtin "[]" whole)) (rev elements)).form; at = whole};;

let negate_float text =
  if text.[0] == '-' then strings.from text 1 else "-" ^ text;;

let negate sign sign_place operand place =
  match sign, operand.form with
    token.MINUS, Literal (Int n) -> {form = Literal (Int (0 - n)); at = place}
  | _, Literal (Float text) -> {form = Literal (Float (negate_float text)); at = place}
  | token.MINUS, _ -> call (implied "minus" sign_place) [operand] place
  | _ -> call (implied "minus_float" sign_place) [operand] place;;

let sequence last earlier =
  let add rest (first, step) =
    let place = {source = last.at.source; start = first; stop = last.at.stop} in
    {form = Sequence (step, rest); at = place} in
  it_list add last earlier;;
