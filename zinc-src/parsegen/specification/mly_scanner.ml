(* Cuts a grammar file into tokens. Commas and semicolons count as blanks. *)

#open "location";;
#open "host_code";;
#open "mly_error";;

type t = {
  file : source.t;
  chars : string;
  host : mly.host;
  mutable current : token;
  mutable place : location.t;
  mutable before : location.t;
  mutable next : int  (* where scanning goes on *)
};;

let token s = s.current and here s = s.place and previous s = s.before;;

let between s first past =
  {source = s.file; start = first; stop = min past (string_length s.chars)};;

let text_between s first past = sub_string s.chars first (past - first);;

(* Characters *)

let decode s at = encoding.decode (source.text_encoding s.file) s.chars at;;

let after_character s at = at + snd (decode s at);;

let rec after_name s at =
  match peek s.chars at with
  | 'a'..'z' | 'A'..'Z' | '0'..'9' | '_' | '.' | '$' -> after_name s (at + 1)
  | '\128'..'\255' when encoding.is_letter (fst (decode s at)) ->
      after_name s (after_character s at)
  | _ -> at;;

(* Between tokens *)

let after_comment s opening =
  let rec scan at =
    if ge_int (at + 1) (string_length s.chars) then unclosed s.file opening 2 "comment"
    else if s.chars.[at] == '*' && s.chars.[at + 1] == '/' then at + 2
    else scan (at + 1) in
  scan (opening + 2);;

let rec skip_blanks s at =
  match peek s.chars at with
  | ' ' | '\t' | '\n' | '\r' | '\011' | '\012' | ',' | ';' -> skip_blanks s (at + 1)
  | '/' when peek s.chars (at + 1) == '*' -> skip_blanks s (after_comment s at)
  | '/' when peek s.chars (at + 1) == '/' -> skip_blanks s (after_line s.chars at)
  | '#' when at == 0 || s.chars.[at - 1] == '\n' ->
      (match obey_directive s.file at with Some next -> skip_blanks s next | None -> at)
  | '\128'..'\255' when encoding.is_blank (fst (decode s at)) ->
      skip_blanks s (after_character s at)
  | _ -> at;;

(* Tokens. Each function makes one the current token. *)

let found s token first past =
  s.current <- token;
  s.place <- between s first past;
  s.next <- past;;

let name s first past =
  let word = text_between s first past and after = skip_blanks s past in
  if peek s.chars after == ':' then (found s (Defining word) first past; s.next <- after + 1)
  else (found s (Name word) first past; s.next <- after);;

let is_literal word = word.[0] == '\'' || word.[0] == '"';;

let literal s opening =
  let rec scan at =
    if ge_int at (string_length s.chars) || s.chars.[at] == '\n' then
      unclosed s.file opening 1 "literal"
    else if s.chars.[at] == s.chars.[opening] then at + 1
    else scan (if s.chars.[at] == '\\' then at + 2 else at + 1) in
  name s opening (scan (opening + 1));;

let word_keyword s first past =
  let word = "%" ^ strings.lower_case (text_between s (first + 1) past) in
  match word with
  | "%token" | "%term" | "%0" -> Token
  | "%type" -> Type
  | "%start" -> Start
  | "%left" -> Level grammar.Left
  | "%right" -> Level grammar.Right
  | "%nonassoc" | "%binary" | "%2" -> Level grammar.Nonassoc
  | "%prec" -> Prec
  | "%union" | "%ident" -> fail (between s first past) (C_only word)
  | _ -> fail (between s first past) (Unknown_keyword word);;

let after_percent s first =
  let short token = found s token first (first + 2) in
  match peek s.chars (first + 1) with
  | '%' | '\\' -> short Mark
  | '<' -> short (Keyword (Level grammar.Left))
  | '>' -> short (Keyword (Level grammar.Right))
  | '=' -> short (Keyword Prec)
  | '0' | '2' -> short (Keyword (word_keyword s first (first + 2)))
  | '{' ->
      let block = mly_code.header s.host s.file (first + 1) in
      short (Prelude block);
      s.next <- block.braces.stop
  | _ ->
      let past = after_name s (first + 1) in
      if past == first + 1 then fail (between s first past) Stray_character;
      found s (Keyword (word_keyword s first past)) first past;;

let stray s at =
  let place = between s at (after_character s at) in
  match s.chars.[at], s.current with
  | '(', _ when peek s.chars (at + 1) == '*' -> fail (between s at (at + 2)) Ml_comment
  | '}', _ -> fail place Unopened_brace
  | '(', Name _ -> fail place (Menhir_notation "a rule with parameters")
  | '=', Name _ -> fail place (Menhir_notation "naming a value")
  | ('?' | '*' | '+'), Name _ -> fail place (Menhir_notation "an option or a list")
  | _ -> fail place Stray_character;;

let advance s =
  s.before <- s.place;
  let at = skip_blanks s s.next in
  if at == string_length s.chars then found s End_of_text s.before.stop s.before.stop
  else
    match s.chars.[at] with
    | '|' -> found s Bar at (at + 1)
    | ':' -> found s Colon at (at + 1)
    | '{' ->
        let action = mly_code.action s.host s.file at in
        found s (Action action) at action.mly.code.braces.stop
    | '<' -> let (written, past) = mly_code.host_type s.file at in found s (Angled written) at past
    | '%' | '\\' -> after_percent s at
    | '\'' | '"' -> literal s at
    | '0'..'9' ->
        let past = skip_while is_digit s.chars at in
        found s (Number (text_between s at past)) at past
    | _ -> let past = after_name s at in if past > at then name s at past else stray s at;;

let new host file =
  let start = {source = file; start = 0; stop = 0} in
  let s =
    {file = file; chars = source.text file; host = host; current = End_of_text; place = start;
     before = start; next = 0} in
  advance s;
  s;;

let rest s = mly_code.trailer s.host s.file (s.next - 1);;
