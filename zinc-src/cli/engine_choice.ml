(* [start_over n] returns only if it can do nothing. In the second run, [carried_over ()] is [n]. *)
value start_over : int -> unit = 1 "start_over"
and carried_over : unit -> int = 1 "carried_over";;

let go_native () = start_over 0;;

let is_wanted = ref false;;

let go_native_if_large () = is_wanted := true;;

(* The bytes of source from which native code repays its expansion (docs/native.md). *)
let large = 250000;;

let size_of file =
  try
    let channel = open_in_bin file in
    let size = in_channel_length channel in
    close_in channel;
    size
  with sys.Sys_error _ -> 0;;

(* Whether there is that much source beside this file and in the -I folders. *)
let has_large_surroundings session file =
  let found = ref 0 in
  let is_enough_with folder name =
    let path = host.inside folder name in
    if source_kind.of_file (units.source_kinds session) name <> None && files.is_regular path then
      found := !found + size_of path;
    !found >= large in
  union [filename.dirname file] session.units.settings.units.includes
  |> exists (fun folder -> exists (is_enough_with folder) (host.entries folder));;

(* Standard input and pipes can be read only once. *)
let can_read_again (session : units.session) =
  table.keys session.units.supplied = []
  && for_all (fun file -> files.is_regular file || not files.exists file) (units.inputs session);;

(* What is done before starting over is wasted. So a program that reaches its fourth source is taken
   to use all those around it. The second run meets the same warnings in the same order, and skips
   those that were shown. *)
let watch (session : units.session) =
  if !is_wanted then begin
    let warnings = session.units.warnings and sources = ref 0 and met = ref 0 in
    warning_log.skip warnings (carried_over ());
    session.units.before_compiling <-
      (fun file bytes ->
        incr sources;
        met := !met + string_length bytes;
        if !met >= large || !sources = 4 && has_large_surroundings session file then begin
          if can_read_again session then start_over (warning_log.count warnings);
          session.units.before_compiling <- (fun _ _ -> ())
        end)
  end;;
