(* Finds the ends of actions, headers and types. [host_code] knows the literals and comments. *)

#open "location";;
#open "host_code";;
#open "grammar";;
#open "mly";;
#open "mly_error";;

let syntax_of = function Zinc -> host_code.zinc | Ocaml -> host_code.ocaml;;

let fail_at file at problem = fail (between file at (at + 1)) problem;;

(* A string ends on its line, so a missing quote is reported where it is missing. *)
let skip_string file opening =
  let text = source.text file in
  let rec scan at =
    if ge_int at (string_length text) then unclosed file opening 1 "string"
    else
      match text.[at] with
      | '"' -> at + 1
      | '\\' -> scan (skip_while (fun c -> c == '\r') text (at + 1) + 1)
      | '\n' -> fail_at file opening Line_end_in_string
      | _ -> scan (at + 1) in
  scan (opening + 1);;

(* Actions *)

let in_word = function 'a'..'z' | 'A'..'Z' | '0'..'9' | '_' | '$' -> true | _ -> false;;

(* No rule is as long as the number that stands for a larger one. *)
let number text first past =
  let rec from at sum =
    if at == past then sum
    else from (at + 1) (min 1000000000000 (10 * sum + int_of_char text.[at] - int_of_char '0')) in
  from first 0;;

(* An action is copied between parentheses, under a type constraint that it must not escape. So its
   own must balance: [parens] has the offsets of those that are open. *)
let action host file opening =
  let language = syntax_of host and text = source.text file and first = opening + 1 in
  let found = ref [] in
  let rec scan depth parens at =
    if ge_int at (string_length text) then unclosed file opening 1 "action"
    else
      match text.[at] with
      | ' ' | '\n' -> scan depth parens (at + 1)
      | '}' when depth == 0 ->
          (match parens with [] -> at | last :: _ -> fail_at file last Unclosed_parenthesis)
      | '}' -> scan (depth - 1) parens (at + 1)
      | '{' ->
          let next = skip_item language file at in
          scan (if next == at + 1 then depth + 1 else depth) parens next
      | '(' when peek text (at + 1) == '*' -> scan depth parens (skip_comment language file at)
      | '(' -> scan depth (at :: parens) (at + 1)
      | ')' ->
          (match parens with
           | [] -> fail_at file at Unopened_parenthesis
           | _ :: outer -> scan depth outer (at + 1))
      | '"' -> scan depth parens (skip_string file at)
      | '$' when is_digit (peek text (at + 1)) ->
          let past = skip_while is_digit text (at + 1) in
          found :=
            {position = number text (at + 1) past; offset = at - first; width = past - at}
            :: !found;
          scan depth parens past
      | '$' -> scan depth parens (skip_while (fun c -> c == '$') text at)
      | 'a'..'z' | 'A'..'Z' | '_' ->
          let past = skip_item language file at in
          scan depth parens (if peek text past == '$' then skip_while in_word text past else past)
      | _ -> scan depth parens (skip_item language file at) in
  (* Anywhere else, [$$] may be an operator. *)
  let word = skip_while is_blank text first in
  if peek text word == '$' && peek text (word + 1) == '$' then
    fail (between file word (word + 2)) Result_variable;
  let closing = scan 0 [] first in
  {code =
     {body = sub_string text first (closing - first); braces = between file opening (closing + 1);
      open_phrase = word < closing};
   dollars = rev !found};;

(* Phrases *)

(* Where the phrases after [opening] stop, and whether the last of them lacks its [;;]. *)
let phrases host file is_header opening =
  let language = syntax_of host and text = source.text file in
  let rec scan in_phrase at =
    if ge_int at (string_length text) then
      if is_header then unclosed file (opening - 1) 2 "header" else (at, in_phrase)
    else
      match text.[at] with
      | ' ' | '\t' | '\n' | '\r' | '\012' -> scan in_phrase (at + 1)
      | '%' | '\\' when is_header && peek text (at + 1) == '}' -> (at, in_phrase)
      | '(' when peek text (at + 1) == '*' -> scan in_phrase (skip_comment language file at)
      | ';' when peek text (at + 1) == ';' -> scan false (at + 2)
      | '"' when is_header -> scan true (skip_string file at)
      (* Bytes above 127 may be a no-break space, and no phrase is made of them alone. *)
      | '\128'..'\255' -> scan in_phrase (skip_item language file at)
      | _ -> scan true (skip_item language file at) in
  scan false (opening + 1);;

let block file opening closer (past, in_phrase) =
  {body = sub_string (source.text file) (opening + 1) (past - opening - 1);
   braces = between file opening (past + closer); open_phrase = in_phrase};;

let header host file opening = block file opening 2 (phrases host file true opening);;

let trailer host file opening = block file opening 0 (phrases host file false opening);;

(* Types *)

let host_type file opening =
  let text = source.text file in
  let rec scan brackets parens at =
    if ge_int at (string_length text) then fail_at file opening Unclosed_type
    else
      match text.[at], parens with
      | '\n', _ -> fail_at file opening Unclosed_type
      | '-', _ when peek text (at + 1) == '>' -> scan brackets parens (at + 2)
      | '>', [] when brackets <= 0 -> at
      | '>', last :: _ when brackets <= 0 -> fail_at file last Unclosed_parenthesis
      | '[', _ -> scan (brackets + 1) parens (at + 1)
      | ']', _ -> scan (brackets - 1) parens (at + 1)
      | '(', _ -> scan brackets (at :: parens) (at + 1)
      | ')', [] -> fail_at file at Unopened_parenthesis
      | ')', _ :: outer -> scan brackets outer (at + 1)
      | _ -> scan brackets parens (at + 1) in
  let closing = scan 0 [] (opening + 1) and first = skip_while is_blank text (opening + 1) in
  if first == closing then fail (between file opening (closing + 1)) Empty_type;
  let rec trim past = if is_blank text.[past - 1] then trim (past - 1) else past in
  let past = trim closing in
  ({type_text = sub_string text first (past - first); type_place = between file first past},
   closing + 1);;

(* A quote that does not belong to a name begins a variable. *)
let has_type_variable {type_text = text} =
  let rec from at =
    at < string_length text
    && (text.[at] == '\''
        || from (if in_word text.[at] then skip_while (fun c -> in_word c || c == '\'') text at
                 else at + 1)) in
  from 0;;
