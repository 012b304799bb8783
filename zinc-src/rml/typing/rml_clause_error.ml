(* The wording of broken static rules. *)

#open "rml_ast";;
#open "rml_types";;
#open "wording";;

let error = diagnostic.error and label = diagnostic.label and also = diagnostic.also
and note = diagnostic.note and help = diagnostic.help and fail = diagnostic.fail;;

(* ---- Counts ---- *)

let most_placeholders = 8;;

(* "(_, _)" *)
let placeholders types =
  let shown = map (fun _ -> "_") (lists.take most_placeholders types) in
  concat ["("; lists.join ", " shown;
          (if list_length types > most_placeholders then ", ...)" else ")")];;

(* A tuple where a sequence is wanted, or the reverse. *)
let tuple_slip noun s =
  match map rml_unifier.resolve s.wanted, s.given with
    [Product parts], _ when list_length parts == list_length s.given ->
      Some (concat ["one "; noun; " that is a tuple needs parentheses of its own: ";
                    quote ("(" ^ placeholders parts ^ ")")])
  | _, [Some size] when size == list_length s.wanted ->
      Some (concat ["the "; noun; "s are not a tuple: remove the inner parentheses"])
  | _ -> None;;

let advise_on noun s otherwise =
  advise (match tuple_slip noun s with None -> otherwise | slip -> slip);;

let given s = match s.given with [] -> "none" | items -> string_of_int (list_length items);;

let wanted s noun =
  match s.wanted with [] -> "no " ^ noun ^ "s" | all -> count (list_length all) noun;;

let field_count env at c s =
  let name = c.constructor_name in
  let subject = "the constructor " ^ quote name ^ " has " ^ wanted s "field" in
  match c.fields with
    [] -> error at subject |> help ("write " ^ quote name ^ " alone") |> fail
  | fields ->
      let takes = match fields with [only] -> only | _ -> Product fields in
      error at (subject ^ ", but is given " ^ given s)
      |> label ("it takes " ^ rml_env.quote_type env takes)
      |> advise_on "field" s (Some ("give every field: " ^ quote (name ^ placeholders fields)))
      |> fail;;

let call_count env at r noun s =
  let name = quote r.rml_mismatch.shown and of_results = noun = "result" in
  let lists_too_few = of_results && list_length s.given < list_length s.wanted in
  let template = match s.wanted with [_] -> "_" | several -> placeholders several in
  error at
    (if of_results then concat [name; " has "; wanted s noun; ", but this call lists "; given s]
     else concat [name; " takes "; wanted s noun; ", but is given "; given s])
  |> note (name ^ " has type " ^ rml_env.quote_type env r.rml_mismatch.relation_type)
  |> advise_on noun s
       (if lists_too_few then
          Some ("list every result, if only as `_`: " ^ quote ("=> " ^ template))
        else None)
  |> fail;;

let conclusion_count at relation (origin, what) noun s =
  error at (concat [quote relation; " has "; wanted s noun; ", but this clause has "; given s])
  |> also origin (concat [what; " has "; wanted s noun])
  |> advise_on noun s None
  |> fail;;

(* ---- Names in the wrong place ---- *)

let wrong_conclusion relation concluded =
  error concluded.name_at
    (concat ["this clause concludes "; quote concluded.text; ", but belongs to ";
             quote relation.text])
  |> label ("expected " ^ quote relation.text)
  |> also relation.name_at "the relation being defined"
  |> fail;;

let about path words = error (rml_lookup.place path) (quote (rml_lookup.text path) ^ words);;

let not_a_constructor path =
  about path " is not a constructor, so a pattern cannot match it"
  |> help "bind a variable here, and test it in a premise"
  |> fail;;

let call_in_expression path =
  about path " is not a constructor, so it cannot be applied here"
  |> note "an expression only builds data"
  |> help ("a relation is called in a premise of its own: "
           ^ quote (rml_lookup.text path ^ "(...) => x"))
  |> fail;;

let constructor_called path =
  about path " is a constructor, so it cannot be called"
  |> help "a premise calls a relation; data is built in its arguments, or in the conclusion"
  |> fail;;

let not_a_relation env path t =
  about path " is not a relation, so it cannot be called"
  |> label ("this has type " ^ rml_env.quote_type env t)
  |> fail;;

(* ---- Binding ---- *)

let repeated_in_pattern name first =
  error name.name_at ("the variable " ^ quote name.text ^ " is bound twice")
  |> label "bound again here" |> also first "first bound here"
  |> help ("a pattern does not compare: use another name, and a premise "
           ^ quote (concat [name.text; " = "; name.text; "'"]))
  |> fail;;

let bound_again env name first =
  let d = error name.name_at ("the name " ^ quote name.text ^ " is bound twice") in
  (match first with
     Some at -> d |> label "bound again here" |> also at "first bound here"
   | None -> label "the standard module has this name" d)
  |> note (rml_name_error.in_other_dialect env "a variable may hide an earlier name")
  |> help "choose another name"
  |> fail;;

let constructor_bound name =
  error name.name_at (quote name.text ^ " is a constructor, so it cannot name a variable")
  |> help "choose another name"
  |> fail;;

let constructor_compared name =
  error name.name_at (quote name.text ^ " is a constructor, but the left of `=` must be a variable")
  |> help ("turn it round: " ^ quote ("x = " ^ name.text))
  |> fail;;
