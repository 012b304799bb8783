(* main [--no-shrink] FIRST COUNT tries the programs of so many seeds, in both dialects, in the
   current folder. At the first fault it leaves the files there, and exits with status 1. *)
#open "rules";;

(* Programs in an image, so that starting processes takes little of the time. *)
let batch_size = 100;;

let flag = function Rml1 -> " --rml1" | Rml2 -> "";;

(* The status of the script `ways`, which writes its finding to the file `verdict`. *)
let verdict dialect =
  sys.system_command ("\"$ROOT/tests/random_rml/ways\"" ^ flag dialect ^ " >verdict 2>&1");;

let show command = flush std_out; let _ = sys.system_command command in ();;

(* [tick] counts on from one program to the next, so a fault may need more than one of them. *)
let rec isolate fails programs =
  let left = pieces.take (list_length programs / 2) programs in
  let right = find_all (fun p -> not memq p left) programs in
  if left = [] then programs
  else if fails left then isolate fails left
  else if fails right then isolate fails right
  else programs;;

let shrink dialect status programs =
  let fails programs = let _ = batch.write dialect programs in verdict dialect = status in
  let small = reduce.each (reduce.program dialect) fails (isolate fails programs) in
  let _ = fails small in
  do_list (fun p -> printf.printf "seed %d, shrunk:\n" p.seed) small;
  show "cat lib.rml main.rml verdict";;

let queries = ref 0;;

let check shrinking seeds dialect =
  let programs = map (invent.program dialect) seeds in
  queries := !queries + batch.write dialect programs;
  let status = verdict dialect in
  if status <> 0 then begin
    show "cat verdict";
    if shrinking then shrink dialect status programs;
    exit 1
  end;;

let rec range first count = if count = 0 then [] else first :: range (first + 1) (count - 1);;

let rec run shrinking first count =
  if count > 0 then begin
    do_list (check shrinking (range first (min batch_size count))) [Rml2; Rml1];
    run shrinking (first + batch_size) (count - batch_size)
  end;;

let usage () = prerr_endline "usage: tests/random_rml/run [--no-shrink] FIRST_SEED COUNT"; exit 2;;

let number text =
  let n = try int_of_string text with Failure _ -> -1 in if n < 0 then usage () else n;;

let (shrinking, first, count) =
  match tl (list_of_vect sys.command_line) with
    ["--no-shrink"; first; count] -> (false, number first, number count)
  | [first; count] -> (true, number first, number count)
  | _ -> usage ();;

run shrinking first count;;
printf.printf "%d programs of each dialect agree with the rules, on %d queries\n" count !queries;;
