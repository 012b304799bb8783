(* Parses a specification by recursive descent. [s] is the scanner, and [named] the table of the
   expressions that [let] has defined so far. *)

#open "location";;
#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "mll_scanner";;

let describe = function
  | Name name -> "the name `" ^ name ^ "`"
  | Fixed text -> "`" ^ text ^ "`"
  | Byte _ -> "a character"
  | Text _ -> "a string"
  | Code _ -> "a block of code"
  | End_of_text -> "the end of the file";;

let expected s what =
  match token s with
  | Fixed ";;" when dialect s == Ocamllex -> fail (here s) Misplaced_terminator
  | End_of_text ->
      let last = previous s in
      fail {source = last.source; start = last.stop; stop = last.stop}
        (Expected (what, describe End_of_text))
  | found -> fail (here s) (Expected (what, describe found));;

let looking_at s text = match token s with Fixed found -> eq_string found text | _ -> false;;

let accept s text = looking_at s text && (advance s; true);;

let expect s text = if not (accept s text) then expected s ("`" ^ text ^ "`");;

let name s what =
  match token s with
  | Name word -> advance s; {spelling = word; written_at = previous s}
  | _ -> expected s what;;

let optional_code s = match token s with Code block -> advance s; Some block | _ -> None;;

let code s what = match optional_code s with Some block -> block | None -> expected s what;;

(* Regular expressions *)

let byte s = match token s with Byte found -> advance s; found | _ -> expected s "a character";;

(* The members of a bracket set, and its closing bracket. *)
let rec members s found =
  let low = byte s in
  let high = if accept s "-" then byte s else low in
  let more =
    if high < low && dialect s == Ocamllex then charset.range high low
    else charset.range low high in
  let found = charset.union found more in
  match token s with
  | Byte _ -> members s found
  | _ -> if accept s "]" then found else expected s "a character or `]`";;

let look_up s named word =
  try hashtbl.find named word
  with Not_found ->
    let bound = ref [] in
    hashtbl.do_table (fun other _ -> bound := other :: !bound) named;
    fail (here s) (Unbound_name (word, sort.sort le_string !bound));;

let as_set at = function Bytes members -> members | _ -> fail at Not_a_set;;

(* Operators, loosest first. Any of them may follow [r as x], so all share one loop. *)
let capture_level = 0 and choice_level = 1 and sequence_level = 2 and postfix_level = 3
and difference_level = 4;;

(* An expression whose operators are all tighter than [level], or as tight. *)
let rec expression s named level =
  let first = here s in
  let left = atom s named in
  operators s named level first left

and operators s named level first left =
  let continue result = operators s named level first result in
  match token s with
  | Fixed "#" when level <= difference_level ->
      let kept = as_set (span first (previous s)) left in
      advance s;
      let second = here s in
      let right = atom s named in
      continue (Bytes (charset.diff kept (as_set (span second (previous s)) right)))
  | Fixed "*" when level <= postfix_level -> advance s; continue (Star left)
  | Fixed "+" when level <= postfix_level -> advance s; continue (Plus left)
  | Fixed "?" when level <= postfix_level -> advance s; continue (Choice (left, Epsilon))
  | Name _ | Byte _ | Text _ | Fixed ("_" | "eof" | "[" | "(") when level <= sequence_level ->
      continue (sequence left (expression s named postfix_level))
  | Fixed "|" when level <= choice_level ->
      advance s; continue (choice left (expression s named sequence_level))
  | Fixed "as" when level <= capture_level ->
      advance s; continue (Capture (left, name s "a name for the capture"))
  | _ -> left

and atom s named =
  match token s with
  | Byte found -> advance s; Bytes (charset.single found)
  | Text text -> advance s; of_string text
  | Name word -> let found = look_up s named word in advance s; found
  | Fixed "_" -> advance s; Bytes charset.all_bytes
  | Fixed "eof" -> advance s; Eof
  | Fixed "[" ->
      advance s;
      if accept s "^" then Bytes (charset.diff charset.all_bytes (members s charset.empty))
      else Bytes (members s charset.empty)
  | Fixed "(" ->
      let opening = here s in
      advance s;
      let inner = expression s named capture_level in
      if accept s ")" then inner
      else fail (here s) (Unclosed_parenthesis (opening, describe (token s)))
  | _ -> expected s "a regular expression";;

(* Rules *)

let rec separated s separator item =
  let first = item () in
  if accept s separator then first :: separated s separator item else [first];;

let clause s named =
  let first = here s in
  let pattern = expression s named capture_level in
  let place = span first (previous s) in
  {pattern = pattern; pattern_at = place; action = code s "an action in braces"};;

(* Reads a name that is not yet in the table [seen]. *)
let new_name s seen what =
  let found = name s ("the name of a " ^ what) in
  (match hashtbl.find_all seen found.spelling with
   | first :: _ -> fail found.written_at (Defined_twice (what, first))
   | [] -> hashtbl.add seen found.spelling found);
  found;;

let rec parameters s seen =
  match token s with
  | Name "lexbuf" -> fail (here s) Parameter_named_lexbuf
  | Name _ when dialect s == Ocamllex ->
      let first = new_name s seen "parameter" in
      first :: parameters s seen
  | _ -> [];;

let rule s named seen =
  let called = new_name s seen "rule" in
  let taken = parameters s (hashtbl.new 7) in
  expect s "=";
  let shortest = accept s "shortest" in
  if not (shortest || accept s "parse") then expected s "`parse` or `shortest`";
  let _ = accept s "|" in
  {rule_name = called; parameters = taken; shortest = shortest;
   clauses = separated s "|" (fun () -> clause s named)};;

(* What follows camllex's closing [;;] may be anything, but more of a specification is a slip. *)
let camllex_ending s =
  if not (looking_at s ";;") then expected s "`|`, `and` or `;;`";
  if (try advance s; true with diagnostic.Error _ -> false) then
    match token s with
    | Code _ | Fixed ("and" | "rule" | "|") -> warn s (here s) Ignored_after_terminator
    | _ -> ();;

let ocamllex_ending s =
  let trailer = optional_code s in
  (match token s, trailer with
   | End_of_text, _ -> ()
   | _, None -> expected s "`|`, `and` or the end of the rules"
   | _, Some _ -> expected s "the end of the file after the trailer");
  trailer;;

let specification s =
  advance s;
  let header = optional_code s and named = hashtbl.new 31 and seen = hashtbl.new 7 in
  while accept s "let" do
    let defined = name s "a name for the expression" in
    expect s "=";
    hashtbl.add named defined.spelling (expression s named capture_level)
  done;
  let refill = if accept s "refill" then Some (code s "a refill handler in braces") else None in
  expect s "rule";
  let rules = separated s "and" (fun () -> rule s named seen) in
  let trailer = if dialect s == Camllex then (camllex_ending s; None) else ocamllex_ending s in
  {dialect = dialect s; header = header; refill = refill; rules = rules; trailer = trailer};;

(* No text is valid in both dialects, since only camllex has [;;]. If it is valid in neither, the
   error is that of camllex only where the text has its backquotes and makes sense for longer. *)
let read report host file =
  let attempt s = let result = specification s in do_list report (warnings s); result in
  let modern = new Ocamllex host file and old = new Camllex host file in
  try attempt modern
  with diagnostic.Error modern_error ->
    try attempt old
    with diagnostic.Error old_error ->
      let further = (here old).start > (here modern).start && token old != End_of_text in
      diagnostic.fail (if further && saw_backquote old then old_error else modern_error);;
