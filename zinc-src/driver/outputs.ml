(* Writing what a command made. *)

let data file bytes = {file = file; kind = Data; bytes = bytes}
and executable file bytes = {file = file; kind = Executable; bytes = bytes};;

let portable image = "#!/usr/bin/env zincrun\n" ^ image;;

(* As both Make and Ninja read it. *)
let escaped file =
  let text = buffer.new 64 in
  for i = 0 to string_length file - 1 do
    (match file.[i] with
       ' ' | '#' | ':' -> buffer.add_char text '\\'
     | '$' -> buffer.add_char text '$'
     | _ -> ());
    buffer.add_char text file.[i]
  done;
  buffer.contents text;;

(* Each input is also a target with no recipe, so that Make goes on when one has been deleted. *)
let dependencies target inputs =
  let names = map escaped inputs in
  concat ([escaped target; ":"] @ map (fun name -> " \\\n  " ^ name) names @ ["\n\n"]
          @ map (fun name -> name ^ ":\n") names);;

(* A size is much quicker to find than a canonical name, and rules out most inputs. *)
let refuse_clashes inputs outputs =
  let taken = table.new 8 and sizes = map (fun output -> host.size output.file) outputs in
  inputs |> do_list (fun input ->
    if mem (host.size input) sizes then table.set taken (host.canonical input) "an input");
  outputs |> do_list (fun output ->
    let place = host.canonical output.file in
    match table.find_opt taken place with
      Some role -> refusal.would_overwrite output.file role
    | None -> table.set taken place "another output");;

(* All that is to be written, if none of it would take the place of an input. *)
let checked inputs depfile outputs =
  let all =
    match depfile with
      None -> outputs
    | Some file -> outputs @ [data file (dependencies (hd outputs).file inputs)] in
  refuse_clashes inputs all;
  all;;

let write_one output =
  match output.kind with
    Data -> files.write output.file output.bytes
  | Executable -> files.write_executable output.file output.bytes;;

let write inputs depfile outputs = do_list write_one (checked inputs depfile outputs);;

(* A name such as /dev/fd/1 may lead to a regular file that is not ours to remove. *)
let remove_stale input output =
  let place = host.canonical output in
  let own_place =
    host.inside (host.canonical (filename.dirname output)) (filename.basename output) in
  if files.is_regular output && place = own_place && place <> host.canonical input then
    try sys.remove output with sys.Sys_error _ -> ();;

(* Those that are likeliest to fail go first, while nothing has changed: one whose place is a folder
   or is in none, and then the largest. *)
let write_together inputs depfile outputs =
  let is_doomed output =
    files.is_folder output.file || not (files.is_folder (filename.dirname output.file)) in
  let is_larger a b = string_length a.bytes >= string_length b.bytes in
  let (doomed, others) = partition is_doomed (checked inputs depfile outputs) in
  let write_next written output =
    try write_one output; output.file :: written with failure ->
      do_list (remove_stale (hd inputs)) written;
      raise failure in
  let _ = it_list write_next [] (doomed @ sort.sort is_larger others) in ();;
