(* A table from words to tokens. Identifiers enter it when first seen, so each is stored once. *)

#open "token";;

type t == (string, token.t) table.t;;

let new () =
  let known = table.new 256 in
  do_list (fun (word, meaning) -> table.set known word meaning) words;
  known;;

let token_of_word known word =
  match table.find_opt known word with
    Some meaning -> meaning
  | None -> let meaning = IDENT word in table.set known word meaning; meaning;;

let is_reserved word =
  match lists.assoc_opt word words with
    None -> false
  | Some (INFIX_OP _) -> word = "or"
  | Some _ -> true;;

let make_infix known word = table.set known word (INFIX_OP (declared_level, word));;

let make_ordinary known word =
  match token_of_word known word, lists.assoc_opt word words with
    INFIX_OP (own, _), Some built_in when own = declared_level -> table.set known word built_in
  | _ -> table.set known word (IDENT word);;
