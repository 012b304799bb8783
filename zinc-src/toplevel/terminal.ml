(* The terminal. The editing itself is libedit's: see runtime/primitives/editor.cpp. *)

value is_terminal : int -> bool = 1 "is_terminal"
and edit_line : string -> string vect -> string = 2 "edit_line"
and remember_line : string -> unit = 1 "remember_line";;

let is_present () = is_terminal 0;;

(* The history is a file of lines. Each is appended as it is typed, so sessions that run at once, or
   are killed, lose none. A history that cannot be read or written stops nothing. *)

let kept_lines = 1000;;

let history_file () =
  try match sys.getenv "ZINC_HISTORY" with "" -> None | file -> Some (host.canonical file)
  with Not_found ->
    try Some (host.canonical (filename.concat (sys.getenv "HOME") ".zinc_history"))
    with Not_found -> None;;

let recall file =
  let channel = open_in file and lines = ref [] in
  (try while true do lines := input_line channel :: !lines done with End_of_file -> ());
  close_in channel;
  let latest = rev (lists.take kept_lines !lines) in
  do_list remember_line latest;
  if list_length !lines > 2 * kept_lines then files.write file (lists.join "\n" latest ^ "\n");;

let append line file =
  let channel = open_out_gen [sys.O_WRONLY; sys.O_CREAT; sys.O_APPEND] 0o600 file in
  output_string channel (line ^ "\n");
  close_out channel;;

let with_history action = function
    Some file -> (try action file with sys.Sys_error _ | diagnostic.Error _ -> ())
  | None -> ();;

let reader names =
  let history = history_file () in
  history |> with_history (fun file -> if files.is_regular file then recall file);
  phrase_reader.new "<stdin>" (fun has_begun ->
    let prompt = if has_begun then "  " else "# " and words = vect_of_list (names ()) in
    let typed =
      try live_code.as_user (fun () -> edit_line prompt words) with
        live_code.Raised End_of_file -> print_newline (); raise End_of_file in
    let line = try sub_string typed 0 (index_char typed '\n') with Not_found -> typed in
    if line <> "" then begin
      remember_line line;
      with_history (append line) history
    end;
    line ^ "\n");;
