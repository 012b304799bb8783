(* The wording of lexical errors. *)

#open "location";;
#open "diagnostic";;

let bad_character place contents =
  let d = error place "this is not a character literal" in
  if contents = "" then d |> label "there is nothing between the quotes"
  else if int_of_char contents.[0] > 127 then
    d |> note "a character is one byte, and this takes several"
      |> help "write it as a string, without the `#`"
  else d |> label "expected one character" |> help "a string is written without the `#`";;

let explain place = function
    Unclosed_comment ->
      let d = error place "this comment is never closed" |> label "it begins here" in
      if (source.text place.source).[place.start] == '/' then d |> note "it ends at `*/`"
      else d |> note "comments nest: each `(*` needs a `*)` of its own"
  | Unopened_comment -> error place "this `*)` closes no comment"
  | Unknown_escape ->
      error place "this is not an escape"
      |> note "the escapes are \\\\ \\\" \\n \\t \\r \\f \\a \\b \\v \\^A and \\ddd, in decimal"
      |> help "for a backslash, write `\\\\`"
  | Code_too_large ->
      error place "this character code is over 255"
      |> note "a character is one byte, and its code is written in decimal"
  | Bad_character contents -> bad_character place contents
  | Quoted_character ->
      error place "a single quote can only begin a type variable"
      |> help "a character is written `#\"c\"`, and a string `\"text\"`"
  | Integer_too_large ->
      error place "this integer does not fit in 63 bits"
      |> note ("integers go from " ^ string_of_int min_int ^ " to " ^ string_of_int max_int)
  | Bare_point ->
      error place "the point of a real needs digits on both sides"
      |> help "write it as in `1.0` or `0.5`"
  | Underscore_name ->
      error place "a name cannot begin with `_`"
      |> help "write `_` alone for a value that is not used; such names are RML 1's (`--rml1`)"
  | Equality_variable ->
      error place "RML 1 has no equality type variables"
      |> help "write one quote, since `=` takes values of any type; or leave out `--rml1`";;

let fail place problem = diagnostic.fail (explain place problem);;

let infinite_real place =
  warning place "this number is too large for a real" |> label "it is read as infinity";;
