(* Checks the phrases of a file one at a time against one environment, going on after an error, and
   prints the type of each expression and variable. The default modules are empty. *)

let world =
  {type_env.module_named = (fun _ _ -> None);
   type_env.unit_named = (fun name -> signature.make name []);
   type_env.known_modules = (fun () -> []);
   type_env.add_folder = (fun _ -> ());
   type_env.report_warning = (fun _ -> ())};;

let env = type_env.of_implementation world "top" None;;

let reply name t =
  let printer = type_printer.new (type_env.type_name env) in
  print_endline (name ^ " : " ^ type_printer.show printer t);;

let reply_global (_, path) =
  match type_env.meaning env path.types.base with
    type_env.Global global -> reply path.types.base global.types.scheme
  | _ -> failwith "not defined";;

let check phrase =
  match infer_phrase.of_implementation env phrase with
    Some (typed.Evaluate e) -> reply "-" e.typed.expr_type
  | Some (typed.Define (_, globals)) -> do_list reply_global globals
  | Some (typed.Define_rec (_, globals)) -> do_list reply_global globals
  | None -> ();;

let phrases = parser.of_implementation (fun _ -> ()) (source.read sys.command_line.(1));;

let rec check_rest () =
  match parser.next_phrase phrases with
    None -> ()
  | Some phrase ->
      (try check phrase with diagnostic.Error _ -> print_endline "refused");
      check_rest () in
check_rest ();;
