#open "syntax";;

(* The text ends with a newline. *)
type line = {number : int; offset : int; text : string};;

type t = {
  name : string;
  channel : in_channel;
  mutable lines : line list;  (* the latest first *)
  mutable delivered : int;  (* how many bytes the lexer has had *)
  mutable ended : bool
};;

let of_channel name channel =
  {name = name; channel = channel; lines = []; delivered = 0; ended = false};;

let end_of line = line.offset + string_length line.text;;

(* A text without the byte-order mark and the carriage return that some editors add. *)
let trim text =
  let length = string_length text in
  let first = if length >= 3 && sub_string text 0 3 = "\239\187\191" then 3 else 0
  and stop = if length > 0 && text.[length - 1] = '\r' then length - 1 else length in
  sub_string text first (stop - first);;

let add_line source =
  let number = match source.lines with [] -> 1 | latest :: _ -> latest.number + 1 in
  let text = trim (input_line source.channel) ^ "\n" in
  let line = {number = number; offset = source.delivered; text = text} in
  source.lines <- line :: source.lines;
  line;;

(* The line that holds the lexer's next byte. A terminal is not read again after its end. *)
let current_line source =
  match source.lines with
    latest :: _ when source.delivered < end_of latest -> Some latest
  | _ when source.ended -> None
  | _ -> try Some (add_line source) with End_of_file -> source.ended <- true; None;;

let deliver source bytes room =
  match current_line source with
    None -> 0
  | Some line ->
      let count = min room (end_of line - source.delivered) in
      blit_string line.text (source.delivered - line.offset) bytes 0 count;
      source.delivered <- source.delivered + count;
      count;;

let lexbuf source = lexing.create_lexer (deliver source);;

(* A mark for each character in a range of bytes. Tabs stay, so that the marks line up. *)
let marks mark text first stop =
  let result = buffer.new 80 in
  for i = first to min stop (string_length text) - 1 do
    match text.[i] with
      '\t' -> buffer.add_char result '\t'
    | '\n' -> ()
    | '\128'..'\191' -> ()  (* continues a character of UTF-8 *)
    | _ -> buffer.add_char result mark
  done;
  buffer.contents result;;

let message source place words =
  let line = find (fun line -> line.offset <= place.start) source.lines in
  let first = place.start - line.offset in
  let margin = marks ' ' line.text 0 first
  and carets = marks '^' line.text first (place.stop - line.offset) in
  printf.sprintf "%s:%d:%d: error: %s\n  %s  %s%s\n"
    source.name line.number (string_length margin + 1) words
    line.text margin (if carets = "" then "^" else carets);;
