(* Collects a generated file. Its lines are counted only when a directive needs their number. *)

#open "location";;
#open "source";;
#open "host_code";;

type reader = Zinc | Ocaml | Cpp;;

type t = {
  own_name : string;
  reader : reader;
  mutable finished : string list;  (* the text up to the last directive, latest part first *)
  mutable lines : int;  (* how many lines that has *)
  recent : buffer.t
};;

let create reader own_name =
  {own_name = own_name; reader = reader; finished = []; lines = 0; recent = buffer.new 4096};;

let new = create Zinc and new_ocaml = create Ocaml and new_cpp = create Cpp;;

let add out part = buffer.add_string out.recent part;;

let rec add_all out = function [] -> () | part :: rest -> add out part; add_all out rest;;

let contents out = concat (rev (buffer.contents out.recent :: out.finished));;

let count_lines out =
  let part = buffer.contents out.recent in
  let rec count sum from =
    match (try index_char_from part from '\n' with Not_found -> -1) with
    | -1 -> sum
    | at -> if at + 1 == string_length part then sum + 1 else count (sum + 1) (at + 1) in
  out.lines <- count out.lines 0;
  out.finished <- part :: out.finished;
  buffer.clear out.recent;;

let decimal_escape code = "\\" ^ sub_string (string_of_int (1000 + code)) 1 3;;

let octal_escape code =
  concat ("\\" :: map (fun shift -> string_of_int ((code lsr shift) land 7)) [6; 3; 0]);;

(* OCaml reads no escapes in a directive, so it gets them only for what would end the name. In C++
   question marks could make a trigraph, and line numbers are bounded. *)
let directive out number path =
  if out.reader == Cpp then add_all out ["#line "; string_of_int (max 1 (min number 0x7FFFFFFF))]
  else add_all out ["# "; string_of_int number];
  add out " \"";
  for index = 0 to string_length path - 1 do
    match path.[index] with
    | '"' | '\n' | '\r' as c when out.reader == Ocaml -> add out (decimal_escape (int_of_char c))
    | '"' | '\\' | '\000'..'\031' | '\127' when out.reader == Zinc ->
        add out (string_for_read (sub_string path index 1))
    | '"' | '\\' | '?' | '\000'..'\031' | '\127'..'\255' as c when out.reader == Cpp ->
        add out (octal_escape (int_of_char c))
    | c -> buffer.add_char out.recent c
  done;
  add out "\"\n";;

(* Restoring every column of one huge line would take quadratic space. *)
let widest_indent = 1000;;

let byte_column place =
  let line = source_map.line_index place.source place.start in
  place.start - fst (source_map.line_bounds place.source line);;

let no_directives = "";;

let quote_in_place out place shift part =
  let at = position place.source place.start in
  let indent = if out.reader == Zinc then at.column - 1 else byte_column place in
  add out "\n";
  directive out at.line at.file;
  add_all out [make_string (min widest_indent (indent + shift)) ' '; part; "\n"];
  count_lines out;
  directive out (out.lines + 2) out.own_name;;

let quote out place shift part =
  if out.own_name = no_directives then add_all out ["\n"; part; "\n"]
  else quote_in_place out place shift part;;

let quote_expression out code = quote out code.braces 0 ("(" ^ code.body ^ ")");;

let quote_phrases out code =
  let closing = if out.reader == Zinc && code.open_phrase then " ;;" else "" in
  quote out code.braces 1 (code.body ^ closing);;

let unused_stem stem spec =
  let chars = text spec and width = string_length stem and primes = ref 0 in
  for at = 0 to string_length chars - width do
    if chars.[at] == stem.[0] && eq_string (sub_string chars at width) stem then
      let past = skip_while (fun c -> c == '\'') chars (at + width) in
      primes := max !primes (past - at - width)
  done;
  stem ^ make_string (!primes + 1) '\'';;
