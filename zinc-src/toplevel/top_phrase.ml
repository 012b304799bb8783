(* The life of a phrase. *)

#open "reply_layout";;

type promise = {before : type_env.checkpoint; mutable withdrawn : bool};;

let new session optimizing =
  let modules = top_modules.new session and live = live_code.new session optimizing in
  let env = top_modules.environment modules "top" in
  top_modules.publish modules env;
  {session = session; modules = modules; live = live; out = reply_layout.new live;
   values = value_printer.new modules live; words = vocabulary.new (); env = env; promised = None;
   backtrace = None; use_file = (fun _ -> ()); on_interrupt = (fun () -> ())};;

(* Replies *)

let reply top pieces = live_code.as_user (fun () -> line top.out pieces);;

let reply_values top values =
  let reply_one (name, t, x) its_type =
    let shown = value_printer.show top.values top.env t x in
    reply top [Text (name ^ " :"); Space; its_type; Text " ="; Space; shown] in
  do_list2 reply_one values (value_printer.show_types top.env (map (fun (_, t, _) -> t) values));;

let reply_value top name t x = reply_values top [(name, t, x)];;

let reply_declaration top form =
  let say what name verb = reply top [Text (concat [what; " "; name; " "; verb; "."])] in
  match form, (type_env.own top.env).namespace.items with
    ast.Types _, namespace.Types group :: _ ->
      do_list (fun d -> say "Type" d.namespace.path.types.base "defined") group
  | ast.Exceptions _, namespace.Extension cases :: _ ->
      do_list (fun c -> say "Exception" c.types.constructor_name "defined") cases
  | ast.Extend (_, name, _), _ -> say "Type" name.ast.base "extended"
  | _ -> ();;

(* Failures *)

(* Says that the stack ran out, if that is why this exception was last caught; or else is "". *)
value exception_note : exn -> string = 1 "exception_note";;

(* The calls that led to an exception which [live_code.as_user] has just caught, a line for each. *)
value kept_backtrace : exn -> string = 1 "kept_backtrace";;

(* The runtime soon forgets them, so they are put into words at once. *)
let remember_backtrace top = function
    live_code.Raised Stopped -> ()
  | live_code.Raised escaped -> top.backtrace <- Some (kept_backtrace escaped)
  | _ -> ();;

let backtrace_text top =
  match top.backtrace with
    None -> "There has been no uncaught exception.\n"
  | Some "" -> "No calls were recorded for the latest uncaught exception.\n"
  | Some lines -> lines;;

(* The user may have given [format] an output function, and that may be what is failing. *)
let report_exception top escaped =
  try
    let shown = value_printer.show top.values top.env predefined.exn_type (obj.repr escaped) in
    reply top [Text "Uncaught exception:"; Space; shown]
  with live_code.Raised _ | diagnostic.Error _ ->
    print_endline ("Uncaught exception: " ^ value_printer.describe escaped);;

let settle top =
  try live_code.as_user (fun () -> flush top.out) with live_code.Raised _ -> io.flush std_out;;

let reporting top action =
  try action () with failure ->
    let note = match failure with live_code.Raised escaped -> exception_note escaped | _ -> "" in
    (* The memory that a phrase has filled is needed to say so. *)
    (match failure with
       Out_of_memory | live_code.Raised Out_of_memory -> gc.full_major ()
     | _ -> ());
    remember_backtrace top failure;
    top_units.recover top.session;
    settle top;
    (match failure with
       Stopped | live_code.Raised Stopped -> ()
     | sys.Break | live_code.Raised sys.Break -> top.on_interrupt (); prerr_endline "Interrupted."
     | live_code.Raised escaped -> report_exception top escaped
     | diagnostic.Error problem -> diagnostic.report problem
     | Out_of_memory -> diagnostic.report (diagnostic.plain_error "the compiler is out of memory")
     | other -> raise other);
    settle top;
    if note <> "" then prerr_endline note;
    raise Stopped;;

(* Running *)

let lowered env phrase =
  lower.implementation diagnostic.report false
    {typed.unit_name = type_env.unit_name env; typed.phrases = [phrase]; typed.exports = [];
     typed.kind_of = type_layout.kind_of env; typed.split_arrow = type_layout.split_arrow env;
     typed.labels_of = type_layout.labels_of env; typed.shape_of = type_layout.shape_of env;
     typed.defined = []};;

(* An expression is lowered to one item, whose code is then asked for its value. *)
let lowered_expression env e =
  let program = lowered env (typed.Evaluate e) in
  let terms =
    program.lambda.items
    |> lists.filter_map (function lambda.Run run -> Some run.lambda.code | _ -> None) in
  let empty =
    {lambda.unit_name = program.lambda.unit_name; lambda.items = [];
     lambda.next_id = program.lambda.next_id} in
  live_code.answering terms empty;;

let evaluate top e = (live_code.run top.live (lowered_expression top.env e)).(0);;

(* Weak variables stay as the phrase fixed them: it may have stored a value before it failed. *)
let reenter top =
  match top.promised with
    Some promise when not promise.withdrawn ->
      type_env.rollback top.env promise.before;
      promise.withdrawn <- true
  | _ -> ();;

let define top before phrase variables =
  let globals = rev (lists.take (list_length variables) (type_env.defined_values top.env)) in
  let terms = map (fun (_, path) -> lambda.Global (lower_context.global path)) variables in
  let promise = {before = before; withdrawn = false} and outer = top.promised in
  top.promised <- Some promise;
  let results =
    try lowered top.env phrase |> live_code.answering terms |> live_code.run top.live
    with failure -> reenter top; top.promised <- outer; raise failure in
  top.promised <- outer;
  if promise.withdrawn then do_list (fun (g, at) -> type_env.define_value top.env at g) globals;
  globals |> lists.do_indexed (fun i (g, _) ->
    reply_value top g.types.global_name g.types.scheme results.(i));;

let run_phrase top phrase =
  let before = type_env.checkpoint top.env in
  (match infer_phrase.of_implementation top.env phrase with
     None -> reply_declaration top phrase.ast.phrase_form
   | Some (typed.Evaluate e) -> reply_value top "-" e.typed.expr_type (evaluate top e)
   | Some (typed.Define (_, variables) as checked) -> define top before checked variables
   | Some (typed.Define_rec (_, variables) as checked) -> define top before checked variables);
  settle top;;

let answer top text = settle top; print_string text; io.flush std_out;;

let obey top = function
    top_directive.Use name -> top.use_file name
  | top_directive.Backtrace -> answer top (backtrace_text top)
  | top_directive.Help -> answer top top_directive.help
  | top_directive.Quit ->
      let quit = lambda_tools.library_global "toplevel" "quit" in
      live_code.as_user (obj.magic_obj (live_code.fetch top.live [quit]).(0))
  | top_directive.Ignored -> ();;

let run_source top text =
  reporting top (fun () ->
    let phrases = parser.with_vocabulary top.words diagnostic.report text in
    let rec run_rest () =
      match top_directive.read (parser.cursor_of phrases) with
        Some directive -> obey top directive; run_rest ()
      | None ->
          match parser.next_phrase phrases with
            Some phrase -> run_phrase top phrase; run_rest ()
          | None -> () in
    run_rest ());;

(* The name is checked as a phrase, so that it is read, and refused, as in any other. *)
let global_named top name =
  let refuse () =
    diagnostic.fail (diagnostic.plain_error ("`" ^ name ^ "` is not the name of a global value")) in
  let is_operator =
    try index_char "!$%&*+-/:<=>?@^|~" name.[0] >= 0 with Not_found | Invalid_argument _ -> false in
  let text = source.of_string "<name>" (if is_operator then "prefix " ^ name else name) in
  match parser.next_phrase (parser.of_implementation diagnostic.report text) with
    Some ({ast.phrase_form = ast.Evaluate _} as phrase) ->
      (match infer_phrase.of_implementation top.env phrase with
         Some (typed.Evaluate ({typed.form = typed.Global global} as e)) -> (global, evaluate top e)
       | _ -> refuse ())
  | _ -> refuse ();;
