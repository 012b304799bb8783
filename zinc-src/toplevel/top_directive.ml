(* The toplevel's own directives. *)

#open "token";;
#open "cursor";;

let help = "\
A phrase ends with ;; and may take several lines.
  #use \"f\";;                run the phrases of f.ml
  #open \"m\";;  #close \"m\";; start or stop seeing the names of module m without `m.`
  #directory \"d\";;          look for modules in that folder too
  #infix \"f\";;              make f an infix operator, until #uninfix \"f\";;
  #backtrace;;              show the calls that led to the latest uncaught exception
  #help;;                   show this text
  #quit;;                   leave
The rest is done by functions, of the module toplevel:
  load \"m\";;                run m.ml as the module m
  compile \"m.ml\";;          write m.zi and m.zo
  load_object \"m\";;         run m.zo
  trace \"f\";;               show the calls of f, until untrace \"f\";;
  install_printer \"p\";;     print values with p, until remove_printer \"p\";;
  set_print_depth 100;;     limit the depth of replies; set_print_length, their size
  cd \"d\";;                  change the working folder
On a terminal, Tab completes a name, Up recalls a phrase, Ctrl-C interrupts and Ctrl-D leaves.
";;

(* What does the work of one of OCaml's directives. *)
let advice word =
  let write call = Some ("write `" ^ call ^ ";;`") in
  match word with
    "load" | "load_rec" -> write "load_object \"m\""
  | "mod_use" -> write "load \"m\""
  | "cd" -> write "cd \"folder\""
  | "pwd" -> write "sys.system_command \"pwd\""
  | "trace" | "untrace" | "install_printer" | "remove_printer" -> write (word ^ " \"f\"")
  | "untrace_all" -> Some "write `untrace \"f\";;` for each function"
  | "print_depth" | "print_length" -> write ("set_" ^ word ^ " 100")
  | "bt" | "where" | "stack" | "traceback" -> write "#backtrace"
  | "exit" | "q" -> write "#quit"
  | "require" ->
      Some "a module on the search path needs no loading; `#directory \"d\";;` adds to it"
  | "show" | "show_val" -> Some "write the name of a value as a phrase, to see its type"
  | "show_module" | "show_type" | "show_exception" | "show_constructor" ->
      Some "the command `zinc check m.ml` prints what a module defines"
  | _ -> None;;

let unknown place word =
  let known = syntax_error.directives @ ["use"; "backtrace"; "help"; "quit"] in
  syntax_error.unknown_directive place word
    (match advice word with
       Some text -> diagnostic.help text
     | None -> diagnostic.suggest word known);;

let at_end p = p.current == SEMI_SEMI || p.current == EOF;;

(* From the sign to the end of the phrase. *)
let directive p word =
  let first = p.current_start in
  p.binding_start <- first;
  advance p;
  advance p;
  let found =
    match word, p.current with
      "quit", _ -> Quit
    | "backtrace", _ -> Backtrace
    | "help", _ -> Help
    | "use", STRING name -> advance p; Use name
    | "use", _ -> syntax_error.expected p (syntax_error.Other "the name of a file, as a string")
    | _ ->
        p.warn (unknown (since p first) word);
        while not at_end p do advance p done;
        Ignored in
  if at_end p then found else syntax_error.expected p (syntax_error.Sign SEMI_SEMI);;

let read p =
  let next = lookahead p p.current_stop in
  if next () != SHARP then None
  else
    match next () with
      IDENT word when not mem word syntax_error.directives ->
        p.phrase_start <- p.current_stop;
        advance p;
        Some (directive p word)
    | _ -> None;;
