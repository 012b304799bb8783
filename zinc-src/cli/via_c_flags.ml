#open "options";;

let via =
  {flag = "--via-c"; argument = "[=SCHEME]";
   meaning = "compile through C, by default with the first of: " ^ lists.join ", " via_c.schemes}
and emit = {flag = "--emit-c"; argument = "FILE"; meaning = "with --via-c, keep the C in FILE"};;

let flags = [via; emit];;

let scheme line =
  match options.optional line via with
    Some "" -> Some (hd via_c.schemes)
  | Some name when not mem name via_c.schemes ->
      diagnostic.plain_error
        ("no scheme is called `" ^ name ^ "`; choose from: " ^ lists.join ", " via_c.schemes)
      |> diagnostic.suggest name via_c.schemes
      |> options.wrong
  | None when options.has line emit ->
      complain "`--emit-c` needs `--via-c`"
  | chosen -> chosen;;

let build session line files image scheme =
  let text = via_c.translate scheme image in
  let kept file = outputs.data file text.via_c.whole in
  (own_primitives.through_c session line files image scheme text.via_c.files,
   match options.optional line emit with Some file -> [kept file] | None -> []);;
