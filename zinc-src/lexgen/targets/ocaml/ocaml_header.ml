(* Both questions are answered from the text, without parsing it. *)

#open "strings";;
#open "location";;
#open "host_code";;

(* The first such comment is the module's for ocamldoc, even where an item follows at once. *)
let opening_comments header =
  let file = header.braces.source and first = header.braces.start + 1 in
  let text = source.text file in
  let rec past_documentation kept at =
    let opening = skip_while is_blank text at in
    if not (holds_at text opening "(*") then kept
    else
      let past = skip_comment ocaml file opening in
      let line_end = skip_while (fun c -> c != '\n' && is_blank c) text past in
      let next = peek text (skip_while (fun c -> c != '\n' && is_blank c) text (line_end + 1)) in
      let stands_alone = peek text line_end == '\n' && next == '\n' in
      let is_wanted = holds_at text opening "(**" && (stands_alone || kept == first) in
      past_documentation (if is_wanted then past else kept) past in
  let past = past_documentation first first in
  let rest = {source = file; start = past - 1; stop = header.braces.stop} in
  let place = {source = file; start = first; stop = past} in
  ((if past == first then None else Some (place, sub_string text first (past - first))),
   {body = sub_string text past (rest.stop - 1 - past); braces = rest;
    open_phrase = header.open_phrase});;

let defines_lexing header =
  let text = header.body in
  let rec from at =
    at < string_length text
    && (holds_at text at "module" && holds_at text (skip_while is_blank text (at + 6)) "Lexing"
        || from (at + 1)) in
  from 0;;
