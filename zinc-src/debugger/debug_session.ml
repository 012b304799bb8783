#open "debug_info";;

let state t = debuggee.state t.run;;

let make_ready t =
  redefinition.install t.redefinitions t.run;
  breakpoints.arm t.breakpoints (state t);;

let new program file arguments =
  let info = program.debuggee.info in
  let t =
    {program = program; info = info; main_file = file; top = top_phrase.new info.session false;
     breakpoints = breakpoints.new info; redefinitions = redefinition.new info;
     launch = {launch.arguments = arguments; launch.input = None; launch.output = None};
     run = debuggee.new program; is_running = false; chosen = None; listed = None} in
  t.top.top_phrase.values.value_printer.has_unknowns <- info.dialect_in_use = Some rml_ast.Rml1;
  make_ready t;
  t;;

let choose t shown heading =
  let {line = {file = file; number = number}} = call_stack.site t.info shown in
  t.chosen <- Some shown;
  t.listed <- None;
  print_endline heading;
  let _ = source_places.print_lines t.info file number number in ();;

let place t =
  match t.chosen with
    Some shown -> evaluation.at_site (call_stack.site t.info shown)
  | None ->
      let main = lists.last (t.program.debuggee.plain @ t.program.debuggee.mutual) in
      evaluation.outside_frames (at_end t.info main.objfile.unit_name);;

let current_file t =
  match t.listed, t.chosen with
    Some line, _ -> line.file
  | None, Some shown -> (call_stack.site t.info shown).line.file
  | None, None -> t.main_file;;

value ends_line : out_channel -> bool = 1 "ends_line";;

let end_line () = if not ends_line std_out then print_newline ();;

let printer t =
  t.top.top_phrase.env <- frame_scope.environment t.info (place t).evaluation.around;
  t.top;;

let show t values = top_phrase.reply_values (printer t) values
and show_exception t escaped = top_phrase.report_exception (printer t) escaped;;

let names t =
  let members (name, unit) =
    top_names.members name (signature.contents (frame_scope.whole_module t.info unit)) in
  map (fun v -> v.frame_scope.local.name) (frame_scope.variables (place t).evaluation.locals)
  @ source_places.names t.info @ flat_map members (frame_scope.modules t.info)
  @ top_names.all (printer t);;
