(* Parses regular expressions by precedence. [s] is the scanner. *)

#open "location";;
#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "mll_scanner";;
#open "mll_expect";;
#open "mll_operand";;

(* The result of [read], with the place of the tokens that it took. *)
let placed s read =
  let first = here s in
  let found = read () in
  (span first (previous s), found);;

(* Sets *)

let unicode_class s name is_complement =
  let points = Point_set (unicode_tables.named_class (here s) name) in
  advance s;
  if is_complement then complement points else points;;

(* Whether it is a code point, its number, and its place. *)
let character s what =
  match token s with
  | Byte code -> advance s; (false, code, previous s)
  | Point code -> advance s; (true, code, previous s)
  | _ -> expected s what;;

let range s what =
  let first = character s what in
  let last = if accept s "-" then character s "a character" else first in
  let between low high =
    if high < low && dialect s == Ocamllex then charset.range high low
    else charset.range low high in
  match first, last with
  | (false, low, _), (false, high, _) -> Byte_set (between low high)
  | (false, low, at), (_, _, other) when low > 127 -> fail at (Bytes_among_points other)
  | (_, _, other), (false, high, at) when high > 127 -> fail at (Bytes_among_points other)
  | (_, low, _), (_, high, _) -> Point_set (charset.inter utf8_sets.scalars (between low high));;

let member s what =
  match token s with
  | Class (name, is_complement) -> unicode_class s name is_complement
  | _ -> range s what;;

(* What follows an opening bracket. [adjust] is applied to the members before any complement. *)
let bracket_set s adjust =
  let is_complement = accept s "^" in
  let rec gather (at, found) =
    if accept s "]" then adjust at found
    else
      let next = placed s (fun () -> member s "a character or `]`") in
      gather (span at (fst next), mll_operand.union (at, found) next) in
  let members = gather (placed s (fun () -> member s "a character")) in
  if is_complement then complement members else members;;

(* What follows a [~]. *)
let caseless s =
  let at = here s in
  match token s with
  | Text text -> advance s; caseless_string at text
  | Byte code -> advance s; caseless_set at (Byte_set (charset.single code))
  | Point code -> advance s; caseless_set at (Point_set (charset.single code))
  | Fixed "[" -> advance s; bracket_set s caseless_set
  | _ -> expected s "a string, a character or a set in brackets after `~`";;

(* Expressions *)

let look_up s named word =
  match table.find_opt named word with
  | Some found -> advance s; found
  | None -> fail (here s) (Unbound_name (word, table.keys named));;

let counted at least most body =
  let copies = match most with Some bound -> bound | None -> least in
  if copies > 1 && is_larger_than (max_parts / copies) body then
    fail at (Repetition_too_large max_parts);
  regexp.repeat least most body;;

(* Operators, loosest first. Any of them may follow [r as x], so all share one loop. *)
let capture_level = 0 and choice_level = 1 and sequence_level = 2 and postfix_level = 3
and difference_level = 4;;

(* An expression whose operators are all tighter than [level], or as tight. *)
let rec operand s named level =
  let first = here s in
  let left = atom s named in
  operators s named level first left

and operators s named level first left =
  let continue result = operators s named level first result in
  let postfix make = advance s; continue (Compound (make (expression left))) in
  match token s with
  | Fixed "#" when level <= difference_level ->
      let kept = (span first (previous s), left) in
      advance s;
      continue (difference kept (placed s (fun () -> atom s named)))
  | Fixed "*" when level <= postfix_level -> postfix (fun body -> Star body)
  | Fixed "+" when level <= postfix_level -> postfix (fun body -> Plus body)
  | Fixed "?" when level <= postfix_level -> postfix (fun body -> Choice (body, Skip))
  | Count (least, most) when level <= postfix_level -> postfix (counted (here s) least most)
  | Name _ | Byte _ | Point _ | Class _ | Text _ | Fixed ("_" | "eof" | "[" | "(" | "~")
    when level <= sequence_level ->
      let right = operand s named postfix_level in
      continue (Compound (sequence (expression left) (expression right)))
  | Fixed "|" when level <= choice_level ->
      advance s; continue (mll_operand.choice left (operand s named sequence_level))
  | Fixed "as" when level <= capture_level ->
      postfix (fun body -> Capture (body, name s "a name for the capture"))
  | _ -> left

and atom s named =
  match token s with
  | Byte code -> advance s; Byte_set (charset.single code)
  | Point code -> advance s; Point_set (charset.single code)
  | Class (name, is_complement) -> unicode_class s name is_complement
  | Text text -> advance s; mll_operand.of_string text
  | Name word -> look_up s named word
  | Fixed "_" -> advance s; Byte_set charset.all_bytes
  | Fixed "eof" -> advance s; Compound Eof
  | Fixed "~" -> advance s; caseless s
  | Fixed "[" -> advance s; bracket_set s (fun _ members -> members)
  | Fixed "(" ->
      let opening = here s in
      advance s;
      let inner = read s named in
      if accept s ")" then inner
      else if looking_at s "/" then expected s "`)`"
      else fail (here s) (Unclosed_parenthesis (opening, describe (token s)))
  | _ -> expected s "a regular expression"

and read s named = operand s named capture_level;;
