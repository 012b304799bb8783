(* mutate SUBJECT LIBRARY SEED CASES SECONDS SAMPLE...
   Tries one case for each seed from SEED on, until either the cases or the seconds run out. The
   files `seed` and `case` tell of the latest, in case it crashes or never ends. *)

value describe : exn -> string = 1 "describe_exception";;

let slowest_allowed = 10.0;;

let campaign trial first cases seconds =
  let log = open_out "seed" and accepted = ref 0 and refused = ref 0 and faults = ref 0 in
  let fault seed what =
    incr faults;
    if files.exists "case" then sys.rename "case" ("fault-" ^ string_of_int seed);
    printf.printf "seed %d: %s\n" seed what;
    flush std_out in
  let rec from seed =
    let start = sys.time () in
    if seed < first + cases && start <. seconds then begin
      seek_out log 0;
      output_string log (string_of_int seed);
      flush log;
      random.init seed;
      (match (try Some (trial ()) with e -> fault seed (describe e); None) with
         Some subjects.Accepted -> incr accepted
       | Some subjects.Refused -> incr refused
       | None -> ());
      if sys.time () -. start >. slowest_allowed then fault seed "too slow";
      from (seed + 1)
    end in
  from first;
  printf.printf "%d accepted, %d refused, %d faults\n" !accepted !refused !faults;
  exit (if !faults = 0 then 0 else 1);;

match list_of_vect sys.command_line with
  _ :: subject :: library :: seed :: cases :: seconds :: samples ->
    let prepare =
      assoc subject
        ["sources", subjects.sources; "lexers", subjects.lexers; "grammars", subjects.grammars;
         "rml", subjects.rules; "compiled", subjects.compiled_files] in
    campaign (prepare library samples) (int_of_string seed) (int_of_string cases)
      (float_of_string seconds)
| _ -> prerr_endline "usage: mutate SUBJECT LIBRARY SEED CASES SECONDS SAMPLE..."; exit 2;;
