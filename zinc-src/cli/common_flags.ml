(* The flags that several commands take. *)

#open "options";;

let output = {flag = "-o"; argument = "FILE"; meaning = "where to write the result"}
and depfile =
  {flag = "--depfile"; argument = "FILE"; meaning = "list the files read, for Make or Ninja"}
and werror = {flag = "--werror"; argument = ""; meaning = "treat warnings as errors"}
and unoptimized = {flag = "-O0"; argument = ""; meaning = "turn the optimiser off"}
and include = {flag = "-I"; argument = "DIR"; meaning = "look for modules in this folder too"}
and library =
  {flag = "--library"; argument = "DIR"; meaning = "use this library, not the installed one"};;

let for_sources = [include; unoptimized; werror; library];;

let target names =
  {flag = "--target"; argument = "NAME";
   meaning = "the language to write: " ^ lists.join ", " names};;

let chosen_target targets default line =
  let names = map fst targets in
  match options.optional line (target names) with
    None -> default
  | Some name ->
      try assoc name targets with Not_found ->
        diagnostic.plain_error ("unknown target `" ^ name ^ "`")
        |> diagnostic.note ("the targets are: " ^ lists.join ", " names)
        |> options.wrong;;
