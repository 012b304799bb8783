(* Looks at the current token of the scanner [s], and complains if it is not the one wanted. *)

#open "location";;
#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "mll_scanner";;

let describe = function
  | Name name -> "the name `" ^ name ^ "`"
  | Fixed text -> "`" ^ text ^ "`"
  | Byte _ | Point _ -> "a character"
  | Class _ -> "a Unicode class"
  | Count _ -> "a count"
  | Text _ -> "a string"
  | Code _ -> "a block of code"
  | End_of_text -> "the end of the file";;

let expected s what =
  match token s with
  | Fixed ";;" when dialect s == Ocamllex -> fail (here s) Misplaced_terminator
  | Fixed ("^" | "/" | "@" as sign) when dialect s == Ocamllex ->
      fail (here s) (Misplaced_sign (what, sign))
  | End_of_text ->
      let last = previous s in
      fail {source = last.source; start = last.stop; stop = last.stop}
        (Expected (what, describe End_of_text))
  | found -> fail (here s) (Expected (what, describe found));;

let looking_at s text = match token s with Fixed found -> eq_string found text | _ -> false;;

let accept s text = looking_at s text && (advance s; true);;

let expect s text = if not (accept s text) then expected s ("`" ^ text ^ "`");;

let name s what =
  match token s with
  | Name word -> advance s; {spelling = word; written_at = previous s}
  | _ -> expected s what;;
