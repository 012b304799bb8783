(* Streams and stream patterns. A quote that begins a component always marks an element, as in Caml
   Light: [[< 'a' >]] holds the variable [a'], and [[< ''a' >]] the character. *)

#open "ast";;
#open "token";;
#open "cursor";;
#open "parse_common";;

let looks_like_character p =
  let text = source.text p.input and quote = p.current_start in
  quote + 2 < string_length text
  && (text.[quote + 1] == '\\' || (text.[quote + 2] == '\'' && text.[quote + 1] != '`'));;

(* Reads a quote, then the rest of the component. *)
let quoted p rest =
  if not looks_like_character p then (advance p; rest p)
  else
    try
      advance p;
      let found = rest p in
      if p.current == QUOTE then syntax_error.expected p (syntax_error.Sign RSTREAM);
      found
    with diagnostic.Error d -> diagnostic.fail (syntax_error.stream_quote_hint d);;

let elements p item =
  let element _ = if p.current == QUOTE then Element (quoted p item) else Splice (item p) in
  items p element RSTREAM;;

let terminal p =
  let first = p.current_start and doubtful = looks_like_character p in
  let found = quoted p parse_pattern.pattern in
  begin match found.pattern_form with
    Match_name name when doubtful && string_length name.base = 2 ->
      syntax_error.warn p (since p first) (syntax_error.Quoted_variable name.base)
  | _ -> ()
  end;
  Terminal found;;

let component simple p =
  if p.current == QUOTE then terminal p
  else
    let first = p.current_start in
    let reader = simple p in
    match reader.form, p.current with
      Name name, RSTREAM when name.qualifier = None && name.name_at.location.start = first ->
        Rest name
    | _ -> Nonterminal (reader, parse_pattern.simple p);;

let components p simple =
  if p.current != LSTREAM && parse_pattern.starts_simple p.current then
    syntax_error.fail (here p) syntax_error.Mixed_cases;
  if p.current != LSTREAM then syntax_error.expected p (syntax_error.Sign LSTREAM);
  items p (component simple) RSTREAM;;
