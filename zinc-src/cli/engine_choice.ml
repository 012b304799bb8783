let is_allowed = ref false;;

let allow () = is_allowed := true;;

(* The bytes of source from which native code repays its expansion (docs/internals/native.md). *)
let large = 300000;;

let folders_around (session : units.session) file =
  union [filename.dirname file] session.units.settings.units.includes;;

(* Whether there is that much source beside this file and in the -I folders. *)
let has_large_surroundings session file =
  let found = ref 0 in
  let is_enough_with folder name =
    if source_kind.of_file (units.source_kinds session) name <> None then
      found := !found + host.size (host.inside folder name);
    !found >= large in
  folders_around session file
  |> exists (fun folder -> exists (is_enough_with folder) (host.entries folder));;

(* A guess from the start of the text, with no lexer: the words that come before a dot. *)
let qualifiers text =
  let words = ref [] and start = ref 0 in
  for i = 0 to min (string_length text) 4000 - 1 do
    match text.[i] with
      'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' -> ()
    | other ->
        if other == '.' then words := union [sub_string text !start (i - !start)] !words;
        start := i + 1
  done;
  !words;;

let names_three_sources session file text =
  let is_source word =
    folders_around session file
    |> exists (fun folder -> files.is_regular (host.inside folder (word ^ ".ml"))) in
  list_length (find_all is_source (qualifiers text)) >= 3;;

(* Standard input and pipes can be read only once. *)
let can_read_again (session : units.session) =
  table.keys session.units.supplied = []
  && for_all (fun file -> files.is_regular file || not files.exists file) (units.inputs session);;

(* What is done before starting over is wasted. So a program of four sources is taken to use all
   those around it. The second run meets the same warnings in the same order, and skips those that
   were shown. *)
let watch (session : units.session) =
  if !is_allowed then begin
    let warnings = session.units.warnings and sources = ref 0 and met = ref 0 in
    warning_log.skip warnings (restart.carried ());
    session.units.before_compiling <-
      (fun file bytes ->
        incr sources;
        met := !met + string_length bytes;
        let has_four = !sources = 4 || !sources = 1 && names_three_sources session file bytes in
        if !met >= large || has_four && has_large_surroundings session file then begin
          if can_read_again session then restart.natively (warning_log.count warnings);
          session.units.before_compiling <- (fun _ _ -> ())
        end)
  end;;
