(* The compiler's parser reads the file. *)

#open "location";;
#open "ast";;
#open "machine_error";;

let read source =
  let reader = parser.of_implementation diagnostic.report source in
  let rec gather earlier =
    match parser.next_phrase reader with
      None -> rev earlier
    | Some phrase -> gather (phrase :: earlier) in
  gather [];;

let under phrases e =
  let define phrase body =
    match phrase.phrase_form with
      Define bindings -> {form = Let (bindings, body); at = phrase.phrase_at}
    | Define_rec bindings -> {form = Let_rec (bindings, body); at = phrase.phrase_at}
    | Types _ | Exceptions _ -> body
    | Extend _ -> refuse phrase.phrase_at (Unsupported "extensible types")
    | _ -> refuse phrase.phrase_at (Unsupported "modules") in
  list_it define phrases e;;

let file source =
  let rec split earlier = function
      [] -> refuse {source = source; start = 0; stop = 0} No_expression
    | [{phrase_form = Evaluate e}] ->
        let declarations = rev earlier in
        {declarations = declarations; e = under declarations e; last_at = e.at}
    | {phrase_form = Evaluate _} :: next :: _ -> refuse next.phrase_at Second_phrase
    | [final] -> refuse final.phrase_at Not_an_expression
    | phrase :: later -> split (phrase :: earlier) later in
  split [] (read source);;
