(* A generator's own names hold a quote, as in [yy'actions], and [$1] becomes a letter and the
   digit. *)

#open "location";;

type t = {info : debug_info.t; is_generated : source.t -> bool};;

let new info is_generated = {info = info; is_generated = is_generated};;

let line_at t text offset =
  let line = debug_info.line_at t.info text offset in
  if line.debug_info.file = source.name text && t.is_generated text then None else Some line;;

(* Past opening parentheses, and the line directive that may follow one. *)
let rec first_word text offset stop =
  let go_on next = first_word text next stop in
  if offset + 1 >= stop then offset
  else
    match text.[offset], text.[offset + 1] with
      '(', ('*' | ')') -> offset
    | '\n', '#' -> go_on (host_code.line_end text (offset + 1))
    | ('(' | ' ' | '\t' | '\n'), _ -> go_on (offset + 1)
    | _ -> offset;;

let line t at = line_at t at.source (first_word (source.text at.source) at.start at.stop);;

(* Before the parameters of a lexer's rule come only line directives and the rule's name. *)
let definition_line t at name =
  let text = source.text at.source in
  let rec back offset =
    if offset < max 0 (at.start - 1000) then None
    else if strings.holds_at text offset (" " ^ name ^ "\n") then line_at t at.source (offset + 1)
    else back (offset - 1) in
  match line t at with None -> back at.start | written -> written;;

let has_quote name = try index_char name '\'' > 0 with Not_found -> false;;

let is_hidden_function t at name = has_quote name && definition_line t at name == None;;

let variable_name t at name =
  let digits = sub_string name 1 (string_length name - 1) in
  if line_at t at.source at.start != None then Some name
  else if has_quote name then None
  else try let _ = int_of_string digits in Some ("$" ^ digits) with Failure _ -> Some name;;
