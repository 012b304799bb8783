(* The errors about RML's files and whole programs. *)

#open "rml_ast";;
#open "diagnostic";;

let quote = wording.quote;;

let full_name path = path.rml_types.module_name ^ "." ^ path.rml_types.base;;

let no_such_file name at others =
  error at ("cannot find the file " ^ quote name)
  |> (if mem (name ^ ".rml") others then help ("write its suffix too: " ^ quote (name ^ ".rml"))
      else suggest name others)
  |> note "a `with` names a file, from the folder of this one or from a folder given by -I"
  |> fail;;

let not_rml file at =
  error at (quote file ^ " is not a .rml file")
  |> help "to call ZINC code, declare its relations in a .rml file of the same name, with no body"
  |> fail;;

let where_programs_start = note "a program starts at `Main.main : string list => ()`";;

let not_main name =
  error name.name_at ("cannot run the module " ^ quote name.text ^ ": it is not `Main`")
  |> where_programs_start
  |> help "name the file of the module `Main`, or use `zinc check` on this one"
  |> fail;;

let no_main name =
  error name.name_at "the interface of `Main` does not declare `main`"
  |> where_programs_start
  |> help "add `relation main: string list => ()` to the interface"
  |> fail;;

let type_of_main at scheme =
  error at ("`Main.main` cannot start a program: it has type "
            ^ quote (rml_type_printer.to_string scheme))
  |> label "expected `string list => ()` or `() => ()`"
  |> fail;;

let not_implemented path used_at declared_at file =
  let stem = filename.chop_suffix file ".rml" in
  error used_at ("nothing implements " ^ quote (full_name path))
  |> label "the program needs it here"
  |> also declared_at "it is declared in a file that has no body"
  |> help (concat ["define it after the interface in "; file; ", or in ZINC in "; stem; ".ml"])
  |> fail;;

let cycle_of_values cycle =
  let names = map (fun (path, _) -> full_name path) cycle in
  let (first_at, uses) = (snd (hd cycle), map (fun name -> "uses " ^ quote name) (tl names)) in
  let labels = uses @ ["uses " ^ quote (hd names)] in
  it_list2 (fun shown (_, at) words -> also at words shown)
    (error first_at ("values are defined in a cycle: " ^ lists.join " -> " (names @ [hd names]))
     |> label (hd labels))
    (tl cycle) (tl labels)
  |> note "only relations can be recursive"
  |> fail;;
