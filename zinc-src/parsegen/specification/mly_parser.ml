(* A recursive descent over the tokens of the scanner [s]. Lists are gathered backwards. *)

#open "location";;
#open "host_code";;
#open "mly";;
#open "mly_error";;
#open "mly_scanner";;

let written s =
  let at = here s in
  sub_string (source.text at.source) at.start (at.stop - at.start);;

let describe s =
  match token s with
  | Name word -> if is_literal word then "a literal" else "the name `" ^ word ^ "`"
  | Defining word -> "the rules of `" ^ word ^ "`"
  | Number _ -> "a number"
  | Angled _ -> "a type"
  | Action _ -> "an action"
  | End_of_text -> "the end of the file"
  | Keyword _ | Prelude _ | Mark | Bar | Colon -> "`" ^ written s ^ "`";;

let expected s what = fail (here s) (Expected (what, describe s));;

let take_name s word =
  let name = {spelling = word; written_at = here s} in
  advance s;
  name;;

(* Declarations *)

let optional_type s = match token s with Angled found -> advance s; Some found | _ -> None;;

(* The names that follow, each with what [finish] reads after it. *)
let names s finish =
  let rec gather found =
    match token s with
    | Name word -> let name = take_name s word in gather (finish name :: found)
    | _ -> rev found in
  gather [];;

let with_number s name =
  match token s with
  | Number digits ->
      advance s; (name, skip_while (fun c -> c == '0') digits 0 == string_length digits)
  | _ -> (name, false);;

let terminals s role =
  let keyword = here s in
  advance s;
  let carried = optional_type s in
  Terminals (role, keyword, carried, names s (with_number s));;

let types s =
  advance s;
  match optional_type s with
  | Some given -> Types (given, names s (fun name -> name))
  | None -> expected s "a type between `<` and `>`";;

(* Those that may also follow the first [%%]. *)
let late_declaration s =
  match token s with
  | Prelude block -> advance s; Some (Header block)
  | Keyword Start -> advance s; Some (Entries (names s (fun name -> name)))
  | _ -> None;;

let declaration s =
  match token s with
  | Keyword Token -> Some (terminals s Constructor)
  | Keyword (Level associativity) -> Some (terminals s (Operator associativity))
  | Keyword Type -> Some (types s)
  | _ -> late_declaration s;;

let rec gather read s found =
  match read s with Some next -> gather read s (next :: found) | None -> found;;

(* Rules *)

let misplaced s what =
  match token s with
  | Keyword (Token | Type | Start | Level _) | Prelude _ ->
      fail (here s) (Declaration_among_rules (written s))
  | _ -> expected s what;;

(* The current token is the first of the rule, and the previous one introduces it. *)
let rule s =
  let opener = previous s and first = here s in
  let rec read items precs =
    match token s, items with
    | Name word, _ -> let name = take_name s word in read (Symbol name :: items) precs
    | Action action, _ -> advance s; read (Between action :: items) precs
    | Keyword Prec, _ ->
        advance s;
        (match token s with
         | Name word -> let name = take_name s word in read items (name :: precs)
         | _ -> expected s "a terminal after `%prec`")
    | (Bar | Defining _ | Mark | End_of_text), Between action :: earlier ->
        {items = rev earlier; precs = rev precs; final = action}
    | (Bar | Defining _ | Mark | End_of_text), [] -> fail (span opener (previous s)) No_action
    | (Bar | Defining _ | Mark | End_of_text), _ -> fail (span first (previous s)) No_action
    | _ -> misplaced s "a symbol or an action" in
  read [] [];;

let next_rule s = match token s with Bar -> advance s; Some (rule s) | _ -> None;;

let group s =
  match token s with
  | Defining word ->
      let name = take_name s word in
      let first = match next_rule s with Some first -> first | None -> rule s in
      Some {defined = name; alternatives = rev (gather next_rule s [first])}
  | _ -> None;;

let file host text =
  let s = mly_scanner.new host text in
  let early = gather declaration s [] in
  let mark = here s in
  (match token s with
   | Mark -> advance s
   | Defining _ -> fail (here s) Rule_among_declarations
   | _ -> expected s "a declaration or `%%`");
  let declarations = rev (gather late_declaration s early) in
  match gather group s [] with
  | [] -> misplaced s "a name and `:`, to begin the first rule"
  | groups ->
      {declarations = declarations; mark = mark; groups = rev groups;
       ending = (match token s with Mark -> Some (rest s) | _ -> None)};;
