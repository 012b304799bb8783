(* The file holds the lines as they were typed. One that ends in CR LF is continued by the next, so
   a file of plain lines has an entry for each. Entries are appended as they are typed: sessions
   that run at once, or are killed, lose none. *)

type t == string option;;

let kept_entries = 1000;;

let locate () =
  try match sys.getenv "ZINC_HISTORY" with "" -> None | file -> Some (host.canonical file)
  with Not_found ->
    try Some (host.canonical (filename.concat (sys.getenv "HOME") ".zinc_history"))
    with Not_found -> None;;

let encode entry =
  let out = buffer.new 80 in
  for i = 0 to string_length entry - 1 do
    if entry.[i] = '\n' then buffer.add_char out '\r';
    buffer.add_char out entry.[i]
  done;
  buffer.contents out ^ "\n";;

(* The latest comes first. *)
let read_entries file =
  let channel = open_in file and entries = ref [] in
  let rec entry earlier =
    let line = input_line channel in
    if host.has_suffix line "\r" then entry (filename.chop_suffix line "\r" :: earlier)
    else lists.join "\n" (rev (line :: earlier)) in
  (try while true do entries := entry [] :: !entries done with End_of_file -> ());
  close_in channel;
  !entries;;

let attempt action = try action () with sys.Sys_error _ | diagnostic.Error _ -> ();;

let load = function
    Some file when files.is_regular file ->
      let all = try read_entries file with sys.Sys_error _ -> [] in
      let latest = rev (lists.take kept_entries all) in
      if list_length all > 2 * kept_entries then
        attempt (fun () -> files.write file (concat (map encode latest)));
      latest
  | _ -> [];;

let append history entry =
  match history with
    Some file ->
      attempt (fun () ->
        let channel = open_out_gen [sys.O_WRONLY; sys.O_CREAT; sys.O_APPEND] 0o600 file in
        output_string channel (encode entry);
        close_out channel)
  | None -> ();;
