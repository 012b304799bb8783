(* The first run gives the replay its limits in these variables of the environment. The replay's
   standard error, where the compiler repeats its warnings, is thrown away; its standard output,
   which holds only the report, is the first run's standard error. *)

let seconds_variable = "ZINC_REPLAY_SECONDS" and words_variable = "ZINC_REPLAY_WORDS";;

(* The status by which a replay says that it has written the report. *)
let reported = 70;;

let heap_words () = (gc.stat ()).gc.heap_words;;

(* The first run *)

let most_seconds = 30.0;;

let replay command =
  let seconds = min most_seconds (3.0 +. 20.0 *. sys.time ())
  and words = 64 * 1024 * 1024 + 4 * heap_words () in
  let line =
    [seconds_variable; "="; string_of_float seconds; " "; words_variable; "="; string_of_int words;
     " "; command; " </dev/null >&2 2>/dev/null"] in
  sys.system_command (concat line) == reported * 256;;

let start command main =
  if rml_runtime.failed (main (rml_runtime.arguments ())) then begin
    flush std_out;
    let is_worth_trying = not rml_runtime.has_left_rml () && sys.time () < most_seconds /. 3.0 in
    if is_worth_trying && replay command then exit 1 else rml_runtime.give_up rml_runtime.no_cause
  end;;

(* The replay *)

type limits = {seconds : float; words : int};;

let limits = ref (None : limits option);;

let prepare () =
  try
    limits :=
      Some {seconds = float_of_string (sys.getenv seconds_variable);
            words = int_of_string (sys.getenv words_variable)};
    rml_runtime.silent := true
  with Not_found | Failure _ -> ();;

let steps_to_check = ref 0;;

let check () =
  steps_to_check := 256;
  match !limits with
    Some most when sys.time () >. most.seconds || heap_words () > most.words -> exit 1
  | _ -> ();;

let step () = if !steps_to_check == 0 then check () else decr steps_to_check;;

let finish report =
  if !limits == None then rml_runtime.give_up report
  else begin print_string report; exit reported end;;
