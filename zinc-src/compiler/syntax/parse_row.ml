(* The syntax of records with inclusion. *)

#open "token";;
#open "cursor";;
#open "parse_common";;

(* A label keeps its spelling in a file that has made that word an operator. *)
let label p =
  match p.current with
    INFIX_OP (_, word) when is_word p.current && not vocabulary.is_reserved word ->
      let found = implied word (here p) in advance p; found
  | _ -> identifier p "a label";;

let fields p sign contents ending =
  let rec more earlier =
    if p.current == RROW then (rev earlier, None) else
    match ending p with
      None ->
        let name = label p in
        expect p sign;
        let found = (name, contents p) :: earlier in
        if accept p SEMI then more found else (rev found, None)
    | rest -> let _ = accept p SEMI in (rev earlier, rest) in
  enclosed p (fun _ -> more []) RROW;;

let at_access p =
  not starts_line p
  || (let next = lookahead p p.current_stop in
      match next () with
        IDENT word when mem word syntax_error.directives ->
          (match next () with STRING _ -> false | _ -> true)
      | IDENT _ | INFIX_OP _ -> true
      | _ -> false);;
