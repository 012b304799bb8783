(* [start_over n] returns only if it can do nothing. In the second run, [carried_over ()] is [n]. *)
value start_over : int -> unit = 1 "start_over"
and carried_over : unit -> int = 1 "carried_over";;

let go_native () = start_over 0;;

let is_wanted = ref false;;

let go_native_if_large () = is_wanted := true;;

(* In bytes of source. docs/native.md gives the reason for the figure. *)
let large = 48000;;

(* Standard input and pipes can be read only once. *)
let can_read_again (session : units.session) =
  table.keys session.units.supplied = []
  && for_all (fun file -> files.is_regular file || not files.exists file) (units.inputs session);;

(* The second run meets the same warnings in the same order, and skips those that were shown. *)
let watch (session : units.session) =
  if !is_wanted then begin
    let warnings = session.units.warnings and met = ref 0 in
    warning_log.skip warnings (carried_over ());
    session.units.before_compiling <-
      (fun bytes ->
        let before = !met in
        met := before + string_length bytes;
        if before < large && !met >= large && can_read_again session then
          start_over (warning_log.count warnings))
  end;;
