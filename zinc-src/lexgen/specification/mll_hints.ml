(* These only guess, so they are asked only once a specification has been refused. *)

#open "strings";;
#open "host_code";;

let rec has_divider text at =
  at < string_length text && (holds_at text at "%%" || has_divider text (line_end text at + 1));;

let for_flex_file file problem =
  if exists (filename.check_suffix (source.name file)) [".l"; ".ll"; ".lex"; ".flex"]
     || has_divider (source.text file) 0
  then
    diagnostic.help
      "this looks like a file for flex; from-flex.md, in ZINC's manual, shows how to rewrite it"
      problem
  else problem;;

(* Sets *)

let is_octal = function '0'..'7' -> true | _ -> false;;

let is_hex = function '0'..'9' | 'a'..'f' | 'A'..'F' -> true | _ -> false;;

let quoted = function
  | '\'' | '\\' as c -> "'\\" ^ make_string 1 c ^ "'"
  | c -> "'" ^ make_string 1 c ^ "'";;

let posix_classes =
  [("alpha", "'a'-'z' 'A'-'Z'"); ("digit", "'0'-'9'"); ("alnum", "'a'-'z' 'A'-'Z' '0'-'9'");
   ("lower", "'a'-'z'"); ("upper", "'A'-'Z'"); ("xdigit", "'0'-'9' 'a'-'f' 'A'-'F'");
   ("blank", "' ' '\\t'"); ("space", "' ' '\\t'-'\\r'"); ("print", "' '-'~'");
   ("graph", "'!'-'~'"); ("cntrl", "'\\000'-'\\031' '\\127'");
   ("punct", "'!'-'/' ':'-'@' '['-'`' '{'-'~'")];;

(* Our spelling of the character of flex at an offset, and the offset after it. *)
let character text at =
  let digits base width test first =
    let past = min (first + width) (skip_while test text first) in
    (concat ["'\\"; base; make_string (first + width - past) '0';
             sub_string text first (past - first); "'"], past) in
  match text.[at], peek text (at + 1) with
  | '\\', ('n' | 't' | 'r' | 'b') -> ("'" ^ sub_string text at 2 ^ "'", at + 2)
  | '\\', 'a' -> ("'\\x07'", at + 2)
  | '\\', 'v' -> ("'\\x0b'", at + 2)
  | '\\', 'f' -> ("'\\x0c'", at + 2)
  | '\\', '0'..'7' -> digits "o" 3 is_octal (at + 1)
  | '\\', 'x' -> digits "x" 2 is_hex (at + 2)
  | '\\', (' '..'~' as c) -> (quoted c, at + 2)
  | '\128'..'\255', _ ->
      let past = skip_while (fun c -> int_of_char c land 192 == 128) text (at + 1) in
      ("'" ^ sub_string text at (past - at) ^ "'", past)
  | c, _ -> (quoted c, at + 1);;

(* The members up to the closing bracket. Raises [Not_found] if that is not on the line. *)
let rec members text stop at =
  if at >= stop then raise Not_found
  else if text.[at] == ']' then []
  else if holds_at text at "[:" then
    let past = skip_while (fun c -> c >= 'a' && c <= 'z') text (at + 2) in
    assoc (sub_string text (at + 2) (past - at - 2)) posix_classes :: members text stop (past + 2)
  else
    let low, past = character text at in
    if past + 1 < stop && text.[past] == '-' && text.[past + 1] != ']' then
      let high, after = character text (past + 1) in
      (low ^ "-" ^ high) :: members text stop after
    else low :: members text stop past;;

(* A set with our quotes or classes in it, a string, or names between blanks, is not flex's. *)
let is_ours text first stop =
  let is_letter = function 'a'..'z' | 'A'..'Z' -> true | _ -> false in
  let rec from at =
    at < stop && text.[at] != ']'
    && (text.[at] == '\'' && at + 2 < stop && (text.[at + 1] == '\\' || text.[at + 2] == '\'')
        || text.[at] == '`' && peek text (at + 2) == '`'
        || holds_at text at "\\p{" || holds_at text at "\\P{"
        || text.[at] == ' ' && is_letter text.[at - 1] && is_letter (peek text (at + 1))
           && peek text (at + 2) != '-'
        || from (at + 1)) in
  let closing = skip_while (fun c -> c != ']') text first in
  text.[first] == '\'' && peek text (first + 1) != '"'
  || text.[first] == '"' && closing > first + 1 && text.[closing - 1] == '"'
  || from first;;

let for_bare_set file opening problem =
  let text = source.text file in
  let is_complement = peek text (opening + 1) == '^' and stop = line_end text opening in
  let first = opening + (if is_complement then 2 else 1) in
  let found =
    if first >= stop || is_ours text first stop then []
    else (try members text stop first with Not_found -> []) in
  let ours = concat [(if is_complement then "[^ " else "["); lists.join " " found; "]"] in
  if found == [] then problem
  else diagnostic.help ("each character of a set has its own quotes: `" ^ ours ^ "`") problem;;
