(* The terminal. The editing itself is libedit's: see runtime/terminal/editor.cpp. *)

value is_terminal : int -> bool = 1 "is_terminal"
and edit_phrase : string -> string -> string vect -> string = 3 "edit_phrase"
and edit_command : string -> string vect -> string vect -> string = 3 "edit_command"
and remember_line : string -> unit = 1 "remember_line"
and drop_pasted_lines : unit -> unit = 1 "drop_paste";;

let is_present () = is_terminal 0;;

let drop_paste () = drop_pasted_lines ();;

(* An entry of the history is made of whole lines, and ends where no phrase is left open. *)
type t =
  {history : history_file.t;
   entry : buffer.t;                    (* as far as it has been typed *)
   mutable place : phrase_end.t;        (* at the end of [entry] *)
   mutable unread : string list};;      (* a recalled phrase comes as several lines at once *)

let end_entry terminal =
  let text = buffer.contents terminal.entry in
  buffer.clear terminal.entry;
  terminal.place <- phrase_end.new ();
  if string_length text > 1 then begin
    let entry = filename.chop_suffix text "\n" in
    remember_line entry;
    history_file.append terminal.history entry
  end;;

(* Each has a line end, even if the text lacks its last. *)
let rec lines_from text start =
  let stop = try index_char_from text start '\n' with Not_found -> string_length text in
  (sub_string text start (stop - start) ^ "\n")
  :: (if stop + 1 < string_length text then lines_from text (stop + 1) else []);;

let waiting_for read =
  try live_code.as_user read
  with live_code.Raised End_of_file -> print_newline (); raise End_of_file;;

let command prompt verbs names =
  let typed =
    waiting_for (fun () -> edit_command prompt (vect_of_list verbs) (vect_of_list names)) in
  let line = filename.chop_suffix (hd (lines_from typed 0)) "\n" in
  if line <> "" then remember_line line;
  line;;

(* A phrase that is given up is remembered too. *)
let edit terminal prompt names =
  let before = buffer.contents terminal.entry in
  let typed =
    try waiting_for (fun () -> edit_phrase prompt before names) with failure ->
      end_entry terminal;
      raise failure in
  terminal.unread <- lines_from typed 0;
  terminal.unread |> do_list (fun line ->
    buffer.add_string terminal.entry line;
    phrase_end.pass terminal.place line 0);
  if not phrase_end.has_begun terminal.place then end_entry terminal;;

let reader names =
  let terminal =
    {history = history_file.locate (); entry = buffer.new 80; place = phrase_end.new ();
     unread = []} in
  do_list remember_line (history_file.load terminal.history);
  phrase_reader.new "<stdin>" (fun has_begun ->
    if terminal.unread = [] then
      edit terminal (if has_begun then "  " else "# ") (vect_of_list (names ()));
    let line = hd terminal.unread in
    terminal.unread <- tl terminal.unread;
    line);;
