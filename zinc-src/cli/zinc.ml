(* zinc, the command that users run: it chooses a command by its first argument. *)

let version = "0.1.0";;

(* When a command moves to native code. *)
let natively command arguments = restart.natively 0; command arguments
and compiling command arguments = engine_choice.allow (); command arguments
and generating command arguments = restart.for_large_specification arguments; command arguments;;

(* A name, a summary, and a function from the arguments to the exit status. *)
let known =
  [("run", ("compile a program and run it", compiling run_command.command));
   ("build", ("make an executable from a program's sources", compiling commands.build));
   ("check", ("type-check a source and print its signature", compiling commands.check));
   ("compile", ("compile modules separately, to .zi and .zo files", compiling commands.compile));
   ("link", ("make an executable from .zo files", commands.link_objects));
   ("repl", ("answer phrases as they are typed", natively (repl_command.command version)));
   ("debug", ("run a program under the debugger", natively debug_command.command));
   ("lex", ("generate a lexer from a .mll file", generating (lex_command.command "zinc lex")));
   ("yacc", ("generate a parser from a .mly file", generating (yacc_command.command "zinc yacc")));
   ("dump", ("show what is in an image, an object or a source", dump.command));
   ("machine",
    ("run one expression on a classic abstract machine", natively machine_command.command))];;

let usage () =
  concat
    ["Usage: zinc COMMAND [ARGUMENT...]\n\nCommands:\n";
     strings.columns (map (fun (name, (summary, _)) -> (name, summary)) known);
     "\nOptions:\n";
     strings.columns [("-h, --help", "print this help"); ("--version", "print the version")];
     "\n`zinc COMMAND --help` describes one command.\n"];;

let unknown word =
  let error what = diagnostic.plain_error ("unknown " ^ what ^ " `" ^ word ^ "`") in
  if word <> "" && word.[0] = '-' then
    error "flag" |> diagnostic.suggest word ["--help"; "--version"]
  else if exists (host.has_suffix word) [".ml"; ".rml"] then
    error "command" |> diagnostic.help ("to run it, write `zinc run " ^ word ^ "`")
  else error "command" |> diagnostic.suggest word (map fst known);;

let rec main = function
    [] when terminal.is_present () -> main ["repl"]
  | [] -> prerr_string (usage ()); 2
  | ["help"] | ("--help" | "-h") :: _ -> print_string (usage ()); 0
  | ["help"; name] -> main [name; "--help"]
  | "--version" :: _ -> print_endline ("zinc " ^ version); 0
  | name :: arguments ->
      match lists.assoc_opt name known with
        Some (_, command) -> command arguments
      | None -> options.report_wrong "zinc" (unknown name);;

let arguments = tl (list_of_vect sys.command_line) in
match filename.basename sys.command_line.(0) with
  "ocamllex" | "zinclex" as name -> exit (generating (lex_command.as_ocamllex name) arguments)
| "ocamlyacc" | "zincyacc" as name ->
    options.leave (generating (yacc_command.as_ocamlyacc name) arguments)
| _ -> options.leave (main arguments);;
