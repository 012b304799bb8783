(* The first three names are those of ocamllex. *)

type t = {mutable chosen : (string * level) list  (* the latest first *)};;

let of_advice = ["missing-case"; "unused-clause"; "empty-match"; "ambiguous-capture"];;

let names =
  ["illegal-backslash"; "unescaped-newline"] @ of_advice
  @ ["endless-eof"; "hidden-parameter"; "ignored-text"; "recursive-call"];;

let new () = {chosen = []};;

let set choice level name = choice.chosen <- (name, level) :: choice.chosen;;

let obey_one choice word =
  let rest () = strings.from word 1 in
  let level, name =
    match host_code.peek word 0 with
    | '-' -> (Off, rest ())
    | '+' -> (On, rest ())
    | '@' -> (Fatal, rest ())
    | _ -> (On, word) in
  if name = "all" then do_list (set choice level) names
  else if mem name names then set choice level name
  else
    diagnostic.plain_error ("no warning is named `" ^ name ^ "`")
    |> diagnostic.suggest name names
    |> diagnostic.note ("the warnings are: " ^ lists.join ", " names)
    |> diagnostic.fail;;

let rec obey choice text =
  let comma = host_code.skip_while (fun c -> c != ',') text 0 in
  obey_one choice (sub_string text 0 comma);
  if comma < string_length text then obey choice (strings.from text (comma + 1));;

let level_of choice name =
  match lists.assoc_opt name choice.chosen with Some level -> level | None -> On;;

let level choice warning = level_of choice (diagnostic.name_of warning);;

let drop_advice choice = do_list (set choice Off) of_advice;;

let wants_no_advice choice = for_all (fun name -> level_of choice name == Off) of_advice;;
