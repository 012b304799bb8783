(* Each function knows one family of slips, and gives advice or nothing. *)

#open "location";;
#open "rml_ast";;
#open "rml_token";;
#open "rml_cursor";;
#open "diagnostic";;

let say advice = Some (help advice);;

let premise_begins_with p word =
  match p.premise_start with
    Some offset -> map fst (tokens_from p offset (fun _ -> true)) = [NAME word]
  | None -> false;;

let is_near p word = p.current = NAME word || p.previous = NAME word;;

let rml1_form p wanted =
  if is_near p "abstype" then
    say "`abstype` is RML 1's, which `--rml1` selects; in RML 2, write `type`"
  else if p.current == FAIL && wanted = Premise then
    say "the premise `fail` is RML 1's, which `--rml1` selects; in RML 2, conclude with `=> fail`"
  else None;;

let rml2_form p wanted =
  let instead form advice = say (form ^ " RML 2's; with `--rml1`, " ^ advice) in
  match infix_relation p.current with
    Some relation when p.premise_start != None ->
      let call = if wanted = Premise then prefix_relation p.current else None in
      let name = match call with Some negation -> negation | None -> relation in
      instead "operators are" ("call `" ^ name ^ "` in a premise of its own")
  | _ ->
      if premise_begins_with p "let" then
        instead "`let` is" "bind a name by `x = e`, and take data apart by a call"
      else if is_near p "eqtype" then instead "`eqtype` is" "write `abstype`"
      else if is_near p "default" then instead "`default` is" "leave it out: it has no effect"
      else None;;

let other_dialect p wanted = if p.dialect == Rml2 then rml1_form p wanted else rml2_form p wanted;;

let other_language p wanted =
  match p.current, wanted with
    FOREIGN "->", _ -> say "RML's arrow is `=>`"
  | (FOREIGN ("&&" | ";") | COMMA | AND), After_premise -> say "premises are joined by `&`"
  | (FOREIGN "||" | BAR), After_premise -> say "for a choice, write two clauses"
  | FOREIGN ";", Closer _ -> say "items are separated by `,`"
  | FOREIGN (";" | ";;"), _ | DOT, (After_clause _ | Body_item) ->
      say "nothing marks the end of a clause or a declaration: remove this"
  | FOREIGN ":-", _ -> say "the premises come first: `rule premises -- conclusion`"
  | FOREIGN ("{" | "}"), _ -> say "RML has no records or blocks; a list is written `[a, b]`"
  | FOREIGN "^", _ -> say "strings are joined by a premise: `string_append(a, b) => c`"
  | FOREIGN sign, (Premise | After_premise) when sign.[0] == '_' || sign.[0] == '=' ->
      say "the line of a rule is made of two or more hyphens"
  | (OPERATOR "==" | FOREIGN ":="), Sign EQUAL -> say "write a single `=`"
  | BAR, Closer RBRACKET -> say "a list's head and tail are joined by `::`"
  | BAR, Identifier _ -> say "`|` stands between constructors, and not before the first"
  | TYPE_VARIABLE _, (Expression | Pattern) -> say "a character is written `#\"c\"`"
  | NAME ("fun" | "function"), Body_item | LET, Body_item ->
      say "a `relation` defines a computation, and a `val` names a constant"
  | NAME ("open" | "import" | "include"), (Interface_item | Body_item) | _, File_name ->
      say "a module is imported by the name of its file, as in `with \"syntax.rml\"`"
  | _ -> None;;

let misspelt_keyword p wanted =
  let shared = ["with"; "type"; "datatype"; "val"; "relation"] in
  let allowed =
    match wanted with
      Sign MODULE -> ["module"]
    | Clause -> ["rule"; "axiom"]
    | After_clause _ -> ["rule"; "axiom"; "end"]
    | Interface_item -> "end" :: shared
    | Body_item -> shared
    | _ -> [] in
  (* A word that is no keyword may have been taken for the end of a type or of a result. *)
  let attempt = function
      NAME word when spelling.closest word allowed <> [] -> Some (suggest word allowed)
    | _ -> None in
  match attempt p.current with
    None when on_one_line p p.previous_stop p.current_start -> attempt p.previous
  | advice -> advice;;

let ends_clause = function
    RULE | AXIOM | END | DEFAULT | RELATION | DATATYPE | VAL | TYPE | WITH -> true
  | _ -> false;;

(* The latest name that begins a line within the premise, outside its brackets. *)
let line_opener p first =
  let rec search found depth = function
      (before, last) :: ((token, place) :: _ as rest) when place.start <= p.current_start ->
        let inner =
          match before with
            LPAREN | LBRACKET -> depth + 1
          | RPAREN | RBRACKET -> depth - 1
          | _ -> depth in
        (match token with
           NAME _ when inner = 0 && not on_one_line p last.stop place.start ->
             search (Some place) inner rest
         | _ -> search found inner rest)
    | _ -> found in
  search None 0 (tokens_from p first ends_clause);;

let nested_call = "calls do not nest: make the inner one a premise, and name its result";;

(* Whether a premise lacks its [&] or the rule its line depends on what comes later. *)
let unfinished_premise p first =
  let later = map fst (tokens_from p p.current_start ends_clause) in
  let point_at opener words advice =
    match opener with
      Some place when place.start <> p.current_start ->
        Some (fun d -> d |> also place words |> help advice)
    | _ -> say advice in
  match mem DASHES later, line_opener p first, p.current with
    false, _, _ when later <> [] && not exists ends_clause later -> None
  | false, _, OPERATOR "-" -> say "the line of a rule is made of two or more hyphens"
  | false, opener, _ ->
      point_at opener "if the conclusion begins here"
        "a rule needs `--` before its conclusion; a clause without premises is an `axiom`"
  | true, None, ARROW -> say "a premise has one `=>`; several results are written `=> (a, b)`"
  | true, None, EQUAL -> say "only a name can stand before `=`; a call's results follow `=>`"
  | true, None, (LPAREN | LITERAL _ | LBRACKET | UNDERSCORE) ->
      say "several arguments are written `f(a, b)`, and premises are joined by `&`"
  | true, opener, _ ->
      point_at opener "if a new premise begins here" "premises are joined by `&`";;

let within_term p wanted =
  match p.current, wanted with
    (OPERATOR _ | STAR), (Closer _ | After_clause _ | Body_item | Sign ARROW | Expression)
  | (OPERATOR _ | STAR), After_premise when p.current <> OPERATOR "-" || wanted <> After_premise
                                            || on_one_line p p.previous_stop p.current_start ->
      say "expressions only build data: an operator is a premise of its own, as in `a + b => c`"
  | _, Sign ARROW when p.premise_start != None ->
      say "an operator gives a result, which must be matched: `a + b => c`, `a < b => true`"
  | ARROW, Closer _ when p.premise_start != None -> say nested_call
  | COLON_COLON, (After_premise | After_clause _) when p.previous == RPAREN ->
      say "that `(` opened the whole sequence: add a pair around it all, as in `f((a, b) :: c)`"
  | AS, (After_premise | After_clause _) ->
      say "here `as` needs parentheses, as in `f(l as _ :: _)`"
  | LPAREN, (Expression | Pattern) ->
      if p.previous == COLON_COLON then say "put the whole in parentheses, as in `f(a :: (b))`"
      else say "an operand is a name, a literal or a list; compute others in earlier premises"
  | UNDERSCORE, Expression -> say "`_` stands only in patterns"
  | FAIL, (Expression | Pattern) -> say "`fail` stands only after the `=>` of a conclusion"
  | _ -> None;;

let structure p wanted =
  match p.current, wanted with
    _, Sign MODULE -> say "a file begins with its interface: `module Name: ... end`"
  | (RELATION | DATATYPE | TYPE | VAL | WITH | AND | EOF), After_clause relation ->
      Some (fun d -> d |> also relation.name_at "this relation is still open"
                       |> help "each relation has an `end` of its own")
  | (DASHES | AMPERSAND), After_clause _ ->
      say "a clause with premises begins with `rule`, and has one conclusion, below its line"
  | EQUAL, After_clause _ -> say "the results of a conclusion follow `=>`"
  | COMMA, After_clause _ -> say "several arguments or results go in parentheses: `(a, b)`"
  | (NAME _ | LITERAL _ | LPAREN | LBRACKET | UNDERSCORE), After_clause _
    when on_one_line p p.previous_stop p.current_start ->
      say "several arguments are written `f(a, b)`; a call can only be a premise"
  | NAME _, (Clause | After_clause _) -> say "each clause begins with `rule` or `axiom`"
  | END, Clause -> say "a relation needs at least one clause"
  | (EQUAL | EOF), Interface_item | EQUAL, Sign COLON ->
      say "an interface is `module Name:`, names with their types, and `end`; definitions follow"
  | (RULE | AXIOM), Body_item -> say "clauses stand between `relation name =` and its `end`"
  | END, Body_item -> say "only the interface and each relation have an `end`: remove this one"
  | MODULE, Body_item -> say "a file holds one module"
  | (EQTYPE | ABSTYPE), Body_item -> say "only an interface can declare an abstract type"
  | (BAR | OF), (Interface_item | Body_item) -> say "a type with constructors is a `datatype`"
  | ARROW, (Interface_item | Body_item | Sign EQUAL | Closer _) ->
      say "`=>` does not chain: write `(a, b) => c`; within a type, a relation's needs parentheses"
  | LPAREN, (Interface_item | Body_item) ->
      say "fields follow `of`, as in `C of a * b`, and a type's arguments come first: `int list`"
  | COLON, Sign EQUAL -> say "the type of a `val` is written only in the interface"
  | LPAREN, Sign EQUAL -> say "parameters are not listed here: each clause has its own patterns"
  | _, After_premise ->
      (match p.premise_start with Some first -> unfinished_premise p first | None -> None)
  | keyword, Premise when ends_clause keyword -> say "a rule needs `--` and a conclusion"
  | keyword, (Identifier _ | Expression | Pattern)
    when is_keyword keyword && on_one_line p p.previous_stop p.current_start ->
      say (describe keyword ^ " is a keyword, and cannot be a name")
  | _ -> None;;

let advise p wanted d =
  let families = [other_dialect; other_language; misspelt_keyword; within_term; structure] in
  match lists.find_map (fun family -> family p wanted) families with Some add -> add d | None -> d;;
