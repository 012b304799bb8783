(* From lines to phrases. *)

type t =
  {name : string;
   next_line : bool -> string;
   mutable line : string;
   mutable taken : int;                 (* how much of [line] *)
   mutable number : int;                (* of [line] *)
   mutable ended : bool};;

let new name next_line =
  {name = name; next_line = next_line; line = ""; taken = 0; number = 0; ended = false};;

(* The wait for a line can be interrupted. A phrase may have closed the channel. *)
let of_channel name channel =
  new name (fun _ ->
    try live_code.as_user (fun () -> input_line channel) ^ "\n" with
      live_code.Raised (End_of_file | sys.Sys_error _) -> raise End_of_file);;

let of_source file =
  let text = source.text file and position = ref 0 in
  new (source.name file) (fun _ ->
    let start = !position in
    if start = string_length text then raise End_of_file;
    position := (try index_char_from text start '\n' + 1 with Not_found -> string_length text);
    sub_string text start (!position - start));;

(* Blanks stand for the earlier phrases of the line, up to a limit that keeps the work linear. *)
let margin reader =
  let blanks = buffer.new 16 in
  for i = 0 to min reader.taken 1000 - 1 do
    match reader.line.[i] with
      '\128' .. '\191' -> ()
    | c -> buffer.add_char blanks (if c = '\t' then c else ' ')
  done;
  blanks;;

let next reader =
  let state = phrase_end.new () and text = margin reader in
  let take stop =
    buffer.add_sub_string text reader.line reader.taken (stop - reader.taken);
    reader.taken <- stop in
  let rec gather () =
    match phrase_end.find state reader.line reader.taken with
      Some stop -> take stop
    | None ->
        take (string_length reader.line);
        reader.line <- reader.next_line (phrase_end.has_begun state);
        reader.taken <- 0;
        reader.number <- reader.number + 1;
        gather () in
  if reader.ended then None else begin
    let first =
      if reader.taken < string_length reader.line then reader.number else reader.number + 1 in
    if first > reader.number then buffer.clear text;
    (try gather () with End_of_file -> reader.ended <- true);
    let phrase = source.of_string reader.name (buffer.contents text) in
    source.set_line phrase 0 first None;
    Some phrase
  end;;
