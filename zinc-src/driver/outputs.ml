(* Writing what a command made. *)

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

let refuse_clashes inputs outputs =
  let taken = table.new 64 in
  do_list (fun input -> table.set taken (host.canonical input) "an input") inputs;
  outputs |> do_list (fun output ->
    let place = host.canonical output.file in
    match table.find_opt taken place with
      Some role -> refusal.would_overwrite output.file role
    | None -> table.set taken place "another output");;

let write inputs depfile outputs =
  let all =
    match depfile with
      None -> outputs
    | Some file ->
        outputs @ [{file = file; kind = Data; bytes = dependencies (hd outputs).file inputs}] in
  refuse_clashes inputs all;
  all |> do_list (fun output ->
    match output.kind with
      Data -> files.write output.file output.bytes
    | Executable -> files.write_executable output.file output.bytes);;
