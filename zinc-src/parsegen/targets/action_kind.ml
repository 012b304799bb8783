(* When in doubt the answer is [Any], which is always right. *)

#open "grammar";;
#open "host_code";;

let passes_on rule =
  let text = rule.action.body in
  match list_of_vect rule.right, rule.references with
  | [Nonterminal _], [only] ->
      skip_while is_blank text 0 == only.offset
      && skip_while is_blank text (only.offset + only.width) == string_length text
  | _ -> false;;

(* Whether OCaml text holds only constructors, [$n], integers, brackets and separators, and no
   operand follows another, which would be a call. *)
let only_builds text =
  let rec from at after_operand =
    let operand past = not after_operand && from past true in
    at >= string_length text
    || match text.[at] with
       | ' ' | '\t' | '\n' -> from (at + 1) after_operand
       | ',' | ';' -> from (at + 1) false
       | ':' -> peek text (at + 1) == ':' && from (at + 2) false
       | '(' | '[' -> not after_operand && from (at + 1) false
       | ')' | ']' -> from (at + 1) true
       | '$' | '0'..'9' -> operand (skip_while is_digit text (at + 1))
       | 'A'..'Z' ->
           let past = skip_while in_name text at in
           not after_operand && from (if peek text past == '.' then past + 1 else past) false
       | 'a'..'z' ->
           let past = skip_while in_name text at in
           mem (sub_string text at (past - at)) ["true"; "false"] && operand past
       | _ -> false in
  from 0 false;;

let in_zinc rule = if passes_on rule then Passes_on else Any;;

let in_ocaml rule =
  if passes_on rule then Passes_on else if only_builds rule.action.body then Builds else Any;;
