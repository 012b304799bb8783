(* The driver's errors. *)

let quoted unit_name = "`" ^ filename.basename unit_name ^ "`";;

let refuse message advice =
  diagnostic.plain_error message |> diagnostic.help advice |> diagnostic.fail;;

(* The first step that has a place carries the message; the other places are shown below it. *)
let cycle steps =
  let units = map (fun step -> step.user) steps in
  let message =
    "modules depend on each other in a cycle: "
    ^ lists.join " -> " (map filename.basename (units @ [hd units])) in
  let places =
    combine (steps, tl units @ [hd units])
    |> lists.filter_map (fun (step, next) ->
         match step.place with
           Some at -> Some (at, quoted step.user ^ " uses " ^ quoted next)
         | None -> None) in
  (match places with
     [] -> diagnostic.plain_error message
   | (at, words) :: others ->
       it_list (fun error (at, words) -> diagnostic.also at words error)
         (diagnostic.error at message |> diagnostic.label words) others)
  |> diagnostic.help "move what they share into a module of its own"
  |> diagnostic.fail;;

let unknown_module name user =
  refuse ("cannot find the module " ^ quoted name ^ ", which " ^ quoted user ^ " needs")
    "name its folder with -I";;

let not_linked name user =
  refuse ("the module " ^ quoted user ^ " uses " ^ quoted name ^ ", which is not being linked")
    ("add " ^ filename.basename name ^ ".zo to the command line, or name its folder with -I");;

let other_version file =
  refuse (file ^ " has other types than the version of its module that the toplevel knows")
    "compile it again, and keep its source beside it";;

let no_implementation file user =
  refuse (file ^ " has no implementation, but " ^ quoted user ^ " uses its values")
    "define them in a .ml file of the same name";;

let stale_inlining user name =
  refuse ("the module " ^ quoted user ^ " holds code from another version of " ^ quoted name)
    ("compile " ^ quoted name ^ " again, then " ^ quoted user);;

let given_twice name =
  refuse ("the module " ^ quoted name ^ " is given twice") "name each object once";;

let would_overwrite file role =
  refuse ("will not overwrite " ^ file ^ ", which is " ^ role ^ " of this command")
    "choose another name";;

let not_a_program file =
  refuse (file ^ " is an interface, not a program") "name the .ml file";;

let whole_programs_only file what =
  refuse (what ^ " does not take " ^ file ^ ": that language is compiled a whole program at a time")
    "use `zinc run`, `zinc build` or `zinc check`";;

let no_library folder =
  refuse ("cannot find the library in " ^ folder)
    "keep bin/ and lib/zinc/ side by side, or name the folder with --library";;

let same_name first second =
  refuse ("two modules have the same name: " ^ first ^ " and " ^ second)
    "rename one: modules that are compiled separately need distinct names";;

let unusable file flaw =
  let problem =
    match flaw with
      Not_a kind -> "is not " ^ kind
    | Damaged -> "is damaged or cut short"
    | Other_compiler -> "was written by another version of zinc"
    | Other_module name -> "holds the module " ^ quoted name
    | Outdated_by name ->
        "was compiled against another version of the interface of " ^ quoted name in
  refuse (file ^ " " ^ problem) "make it from its source with `zinc compile`";;

let too_many_warnings count =
  diagnostic.plain_error
    ("stopped by " ^ string_of_int count ^ (if count = 1 then " warning" else " warnings")
     ^ ", because of --werror")
  |> diagnostic.fail;;
