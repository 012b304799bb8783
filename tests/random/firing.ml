(* firing FIRST COUNT prints, for each pass of the optimiser, how many of those programs it changes.
   It knows the passes only from `zinc dump`, which shows a module after each. *)

let starts opening line =
  let n = string_length opening in
  string_length line >= n && sub_string line 0 n = opening;;

let between opening closing line =
  let skipped = string_length opening in
  sub_string line skipped (string_length line - skipped - string_length closing);;

(* Neither new numbers for the variables nor a new layout is a change. *)
let add_essence out line =
  let in_number = ref false in
  for i = 0 to string_length line - 1 do
    match line.[i] with
      ' ' -> in_number := false
    | '0'..'9' when !in_number -> ()
    | c -> in_number := c = '_'; buffer.add_char out c
  done;;

let report = "(run (apply probe.report ";;

(* The forms from `lambda` to the last pass's: each one's name, and its text for each seed. *)
let forms file =
  if not way.succeeds ("zinc dump " ^ file ^ " >dump 2>errors") then failwith "zinc dump failed";
  let channel = open_in "dump" and out = buffer.new 4096 in
  let rec form name texts =
    let line = input_line channel in
    if starts "== " line then begin
      buffer.clear out;
      let next = between "== " " ==" line in
      (name, rev texts) :: (if next = "flat" then [] else form next [])
    end else if starts report line then begin
      let text = (int_of_string (between report "))" line), buffer.contents out) in
      buffer.clear out;
      form name (text :: texts)
    end else (add_essence out line; form name texts) in
  while input_line channel <> "== lambda ==" do () done;
  let all = form "lambda" [] in
  close_in channel;
  all;;

(* Each pass, with the seeds of the programs that it changes. *)
let rec changes = function
    (_, before) :: ((pass, after) :: _ as later) ->
      if map fst before <> map fst after then failwith (pass ^ " hides where the programs end");
      let changed = find_all (fun (a, b) -> a <> b) (combine (before, after)) in
      (pass, map (fun ((seed, _), _) -> seed) changed) :: changes later
  | _ -> [];;

let (first, count) = program.seeds (tl (list_of_vect sys.command_line));;
program.write (program.several_from first count);;

let by_module = map (fun m -> changes (forms (m ^ ".ml"))) program.modules in
hd by_module |> do_list (fun (pass, _) ->
  printf.printf "%s %d\n" pass (list_length (it_list union [] (map (assoc pass) by_module))));;
