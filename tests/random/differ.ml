(* differ [--via-c SCHEME] [--no-shrink] FIRST COUNT tries the programs of so many seeds, in the
   current folder. It shrinks the first that fails, leaves its files there, and exits with
   status 1. *)
#open "term";;
#open "program";;
#open "way";;

let (scheme, arguments) =
  match tl (list_of_vect sys.command_line) with
    "--via-c" :: scheme :: rest -> (Some scheme, rest)
  | all -> (None, all);;

(* Programs in an image, so that starting processes takes little of the time. *)
let batch = if scheme = None then 400 else 10;;

(* One program in so many is also compiled module by module. *)
let linked_share = 10;;

let (shrinking, (first, count)) =
  match arguments with
    "--no-shrink" :: rest -> (false, seeds rest)
  | all -> (true, seeds all);;

let culprit = function Refused w -> w | Crashed w -> w | Differs w -> w | Exceeds (w, _) -> w;;

let wording = function
    Refused _ -> "does not compile"
  | Crashed _ -> "crashes or hangs"
  | Differs _ -> "differs from `" ^ describe reference ^ "`"
  | Exceeds (_, kind) ->
      (match kind with
         space.Heap -> "keeps more data alive than with -O0"
       | space.Stack -> "takes more stack than with -O0"
       | space.Other_output -> "differs from -O0 while it is measured")
      ^ printf.sprintf " (`%s` against `%s`)" (snd !evidence) (fst !evidence);;

(* Halves the programs for as long as one half fails alone. *)
let rec isolate fails programs =
  let all = vect_of_list programs in
  let n = vect_length all in
  let left = list_of_vect (sub_vect all 0 (n / 2))
  and right = list_of_vect (sub_vect all (n / 2) (n - n / 2)) in
  if n = 1 then programs
  else if fails left then isolate fails left
  else if fails right then isolate fails right
  else programs;;

let explain found programs =
  let ways = if culprit found = reference then [] else [culprit found] in
  let fails programs = fault ways programs = Some found in
  let guilty = if shrinking then isolate fails programs else programs in
  (match guilty with
     [p] -> printf.printf "seed %d " p.seed
   | _ -> printf.printf "an image of seeds %d to %d " (hd guilty).seed (hd (rev guilty)).seed);
  printf.printf "%s:\n  %s\n" (wording found) (describe (culprit found));
  flush std_out;
  match guilty with
    _ when not shrinking -> ()
  | [p] ->
      let rebuilt = function
          Joined (_, parts) -> {seed = p.seed; parts = parts}
        | _ -> invalid_arg "explain" in
      let whole = Joined ("", p.parts) in
      let alone (ty, e) = Joined ("", [text ""; text ""; show ty e]) in
      let small = shrink.smallest alone (fun t -> fails [rebuilt t]) whole in
      let _ = fails [rebuilt small] in
      printf.printf "shrunk from %d to %d bytes:\n%s"
        (shrink.size whole) (shrink.size small) (source small)
  | _ -> let _ = fails guilty in print_endline "Neither half of it fails alone.";;

let check ways programs =
  if programs <> [] then
    match fault ways programs with
      None -> ()
    | Some found -> explain found programs; exit 1;;

let check_engines programs =
  let (small, full) = partition (fun p -> in_subset p.seed) programs in
  check (usual @ gauged) full;
  check (usual @ seeded @ gauged) small;
  check linked (find_all (fun p -> p.seed mod linked_share = 1) programs);;

let rec run first count =
  if count > 0 then begin
    let programs = several_from first (min batch count) in
    (match scheme with
       Some name -> check (through_c name) programs
     | None -> check_engines programs);
    run (first + batch) (count - batch)
  end;;

run first count;;
printf.printf "%d programs agree, from seed %d\n" count first;;
