(* Parses a specification by recursive descent. [s] is the scanner, and [named] the table of the
   expressions that [let] has defined so far. *)

#open "location";;
#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "mll_scanner";;
#open "mll_expect";;
#open "mll_sharing";;

let optional_code s = match token s with Code block -> advance s; Some block | _ -> None;;

let code s what = match optional_code s with Some block -> block | None -> expected s what;;

let rec separated s separator item =
  let first = item () in
  if accept s separator then first :: separated s separator item else [first];;

let clause s named =
  let first = here s and expression () = mll_operand.expression (mll_patterns.read s named) in
  let anchored = dialect s == Ocamllex && accept s "^" in
  let pattern = expression () in
  let context = if accept s "/" then Some (expression ()) else None in
  let place = span first (previous s) in
  {at_line_start = anchored; pattern = pattern; context = context; pattern_at = place;
   action = code s "an action in braces"};;

let item s named =
  if accept s "@" then Included (name s "the name of a rule") else Clause (clause s named);;

let rec names s =
  match token s with
  | Name _ when dialect s == Ocamllex -> let first = name s "a parameter" in first :: names s
  | _ -> [];;

(* Not every target lets a parameter hide another, so a hidden one gets a name of its own. *)
let parameters s =
  let written = names s and last = table.new 7 in
  do_list (fun parameter -> table.set last parameter.spelling parameter) written;
  table.remove last "lexbuf";
  written |> lists.map_indexed (fun index parameter ->
    match table.find_opt last parameter.spelling with
    | Some visible when visible == parameter -> parameter
    | _ ->
        let at = parameter.written_at in
        warn s at (Hidden_parameter parameter.spelling);
        {spelling = concat ["hidden"; string_of_int index; "_at_"; string_of_int at.start];
         written_at = at});;

let rule s named seen =
  let called = name s "the name of a rule" in
  (match table.find_opt seen called.spelling with
   | Some first -> fail called.written_at (Defined_twice ("rule", first))
   | None -> table.set seen called.spelling called);
  let taken = parameters s in
  let typed =
    if looking_at s "(" || looking_at s "-" then foreign_piece s (fun host -> host.signature_at)
    else None in
  expect s "=";
  let shortest = accept s "shortest" in
  if not (shortest || accept s "parse") then expected s "`parse` or `shortest`";
  let _ = accept s "|" in
  {called = called; taken = taken; typed = typed; is_shortest = shortest;
   items = separated s "|" (fun () -> item s named)};;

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
  let header = optional_code s and named = table.new 31 and seen = table.new 7 in
  let members =
    match token s with Name "struct" -> foreign_piece s (fun host -> host.struct_at) | _ -> None in
  while accept s "let" do
    let defined = name s "a name for the expression" in
    expect s "=";
    table.set named defined.spelling (mll_patterns.read s named)
  done;
  let refill = if accept s "refill" then Some (code s "a refill handler in braces") else None in
  expect s "rule";
  let rules = separated s "and" (fun () -> rule s named seen) in
  let trailer = if dialect s == Camllex then (camllex_ending s; None) else ocamllex_ending s in
  {dialect = dialect s; header = header; cpp_struct = members; refill = refill;
   rules = mll_sharing.expand rules; trailer = trailer};;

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
      let hinted =
        match recent_count_in_braces modern, open_bracket modern with
        | _ when further && saw_backquote old -> old_error
        | Some count, _ -> braces_are_code count modern_error
        | None, Some opening -> mll_hints.for_bare_set file opening modern_error
        | None, None -> modern_error in
      diagnostic.fail (mll_hints.for_flex_file file hinted);;
