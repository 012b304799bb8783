#open "host_code";;

type t = {line : int; whole : source.t; text : string; mutable offset : int};;

let source_at line text =
  let made = source.of_string "<stdin>" text in
  source.set_line made 0 line None;
  made;;

let new line text =
  let whole = source_at line text in
  {line = line; whole = whole; text = source.text whole; offset = 0};;

let range command = between command.whole;;

let refuse word message = diagnostic.fail (diagnostic.error word.at message);;

let next command =
  let text = command.text and letters = buffer.new 16 in
  let start = skip_while is_blank text command.offset in
  let is_quote i =
    text.[i] == '"' || text.[i] == '\'' && (i = start || mem text.[i - 1] ['<'; '>']) in
  let rec read i =
    if i = string_length text || is_blank text.[i] then i
    else if is_quote i then begin
      let closing =
        try index_char_from text (i + 1) text.[i] with Not_found | Invalid_argument _ ->
          diagnostic.fail (diagnostic.error (range command i (i + 1)) "this quote is not closed") in
      buffer.add_sub_string letters text (i + 1) (closing - i - 1);
      read (closing + 1)
    end else begin buffer.add_char letters text.[i]; read (i + 1) end in
  command.offset <- read start;
  if command.offset = start then None
  else Some {word = buffer.contents letters; at = range command start command.offset};;

let verb command =
  let start = skip_while is_blank command.text command.offset in
  let stop = skip_while (fun c -> c >= 'a' && c <= 'z') command.text start in
  if stop = start then next command else begin
    command.offset <- stop;
    Some {word = sub_string command.text start (stop - start); at = range command start stop}
  end;;

let whole command = {word = command.text; at = range command 0 (string_length command.text)};;

let peek command =
  let offset = command.offset in
  let found = next command in
  command.offset <- offset;
  found;;

let required command what =
  match next command with
    Some word -> word
  | None ->
      refuse {word = ""; at = range command command.offset command.offset} ("expected " ^ what);;

let split separator {word = text; at = at} =
  try
    let i = rindex_char text separator in
    Some ({word = sub_string text 0 i; at = at}, {word = strings.from text (i + 1); at = at})
  with Not_found -> None;;

let to_number {word = text} =
  let size = string_length text in
  if size > 0 && size < 18 && skip_while is_digit text 0 = size then
    Some (int_of_string text)
  else None;;

let number word = match to_number word with Some n -> n | None -> refuse word "expected a number";;

let finish command =
  match next command with Some word -> refuse word "expected the end of the command" | None -> ();;

let count command =
  match next command with
    None -> 1
  | Some word ->
      if number word = 0 then refuse word "expected a number above 0";
      finish command;
      number word;;

let rest {text = text; offset = offset} =
  let start = skip_while is_blank text offset and stop = ref (string_length text) in
  while !stop > start && is_blank text.[!stop - 1] do decr stop done;
  sub_string text start (!stop - start);;

let rest_as_code command name_for =
  let {line = line; text = text; offset = offset} = command in
  let out = buffer.new 80 and size = string_length text in
  let rec copy in_string i =
    if i < size then
      let stop = skip_while is_digit text (i + 1) in
      if text.[i] == '$' && stop > i + 1 && not in_string then begin
        let dollar = {word = sub_string text i (stop - i); at = range command i stop} in
        buffer.add_string out (name_for dollar);
        copy false stop
      end else begin
        let count = if text.[i] == '\\' && i + 1 < size then 2 else 1 in
        buffer.add_sub_string out text i count;
        copy (in_string <> (text.[i] == '"')) (i + count)
      end in
  buffer.add_sub_string out text 0 offset;
  copy false offset;
  between (source_at line (buffer.contents out)) offset (buffer.length out);;
