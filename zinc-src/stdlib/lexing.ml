(* Input buffers for generated lexers.

   A NUL follows the last byte at hand, so a lexer needs no test for the end of the buffer until it
   meets one. Only the current lexeme is kept when the buffer is refilled. *)

(* The line and column at an index of the buffer. *)
type tally = {index : int; line : int; column : int};;

type lex_supply = {
  read : string -> int -> int;
  chunk : string;  (* what [read] fills *)
  mutable limit : int;  (* the index of the closing NUL *)
  mutable ended : bool;  (* [read] gave 0, and no [eof] has matched that yet *)
  mutable begins_line : bool;  (* the first byte of the buffer is the first of a line *)
  mutable counted : tally option;  (* if lines are tracked; never after the lexeme's start *)
  mutable suspended : lexbuf -> string -> int -> int
};;

let chunk_size = 4096;;

let lex_no_match () = failwith "lexing: empty token";;

let no_action _ = lex_no_match ();;

let create text read chunk =
  {lex_buffer = text ^ "\000"; lex_start_pos = 0; lex_curr_pos = 0; lex_clause = -1;
   lex_marks = [||]; lex_last_pos = 0; lex_last_action = no_action; lex_abs_pos = 0;
   lex_supply = {read = read; chunk = chunk; limit = string_length text; ended = false;
                 begins_line = true; counted = None;
                 suspended = (fun _ _ _ -> lex_no_match ())}};;

let create_lexer read = create "" read (make_string chunk_size '\000');;

let create_lexer_channel channel = create_lexer (fun chunk size -> input channel chunk 0 size);;

let create_lexer_string text =
  let b = create text (fun _ _ -> 0) "" in
  b.lex_supply.ended <- true;
  b;;

let get_lexeme b = sub_string b.lex_buffer b.lex_start_pos (b.lex_curr_pos - b.lex_start_pos);;

let get_lexeme_char b index = b.lex_buffer.[b.lex_start_pos + index];;

let get_lexeme_start b = b.lex_abs_pos + b.lex_start_pos;;

let get_lexeme_end b = b.lex_abs_pos + b.lex_curr_pos;;

let track_lines b =
  if b.lex_supply.counted == None then
    if get_lexeme_end b > 0 then invalid_arg "track_lines"
    else b.lex_supply.counted <- Some {index = 0; line = 1; column = 1};;

(* Counts on to an index of the buffer. *)
let count_to b from past =
  let text = b.lex_buffer in
  let rec count index line column =
    if index >= past then {index = index; line = line; column = column}
    else
      match text.[index] with
      | '\n' -> count (index + 1) (line + 1) 1
      | '\128'..'\191' -> count (index + 1) line column
      | _ -> count (index + 1) line (column + 1) in
  count from.index from.line from.column;;

let count_to_start b from =
  let reached = count_to b from b.lex_start_pos in
  b.lex_supply.counted <- Some reached;
  reached;;

let position_at name b index =
  match b.lex_supply.counted with
  | Some from -> let at = count_to b (count_to_start b from) index in (at.line, at.column)
  | None -> invalid_arg name;;

let get_lexeme_start_position b = position_at "get_lexeme_start_position" b b.lex_start_pos
and get_lexeme_end_position b = position_at "get_lexeme_end_position" b b.lex_curr_pos;;

let lex_starved b index = index == b.lex_supply.limit && not b.lex_supply.ended;;

let lex_at_eof b index = index == b.lex_supply.limit;;

let lex_take_eof b index = lex_at_eof b index && (b.lex_supply.ended <- false; true);;

let lex_at_line_start b =
  if b.lex_start_pos > 0 then b.lex_buffer.[b.lex_start_pos - 1] == '\n'
  else b.lex_supply.begins_line;;

(* Moves the lexeme to the front, leaving room for [count] more bytes and the NUL. The buffer is
   at most half full afterwards, so a long token is copied a bounded number of times per byte. *)
let make_room b count =
  let supply = b.lex_supply and shift = b.lex_start_pos and old = b.lex_buffer in
  (match supply.counted with
   | Some from ->
       let at = count_to b from shift in
       supply.counted <- Some {index = 0; line = at.line; column = at.column}
   | None -> ());
  supply.begins_line <- lex_at_line_start b;
  let kept = supply.limit - shift in
  let size = 2 * (kept + count + 1) in
  if size > string_length old then b.lex_buffer <- create_string (size + size / 2);
  blit_string old shift b.lex_buffer 0 kept;
  supply.limit <- kept;
  b.lex_abs_pos <- b.lex_abs_pos + shift;
  b.lex_start_pos <- 0;
  b.lex_curr_pos <- b.lex_curr_pos - shift;
  b.lex_last_pos <- b.lex_last_pos - shift;
  for mark = 0 to vect_length b.lex_marks - 1 do
    b.lex_marks.(mark) <- b.lex_marks.(mark) - shift
  done;;

let lex_refill b state =
  let supply = b.lex_supply in
  let count = supply.read supply.chunk (string_length supply.chunk) in
  if count < 0 || count > string_length supply.chunk then invalid_arg "create_lexer";
  if supply.limit + count >= string_length b.lex_buffer then make_room b count;
  let index = supply.limit in
  blit_string supply.chunk 0 b.lex_buffer index count;
  supply.limit <- index + count;
  b.lex_buffer.[supply.limit] <- '\000';
  supply.ended <- count == 0;
  state b b.lex_buffer index;;

let lex_suspend b state = b.lex_supply.suspended <- state; -1;;

let lex_resume b = lex_refill b b.lex_supply.suspended;;

let lex_fall_back b = if b.lex_clause >= 0 then b.lex_clause else lex_no_match ();;

let lex_reserve b count =
  if vect_length b.lex_marks < count then b.lex_marks <- make_vect count (-1);;

let start_lexing b =
  b.lex_start_pos <- b.lex_curr_pos;
  b.lex_last_pos <- b.lex_curr_pos;
  b.lex_last_action <- no_action;;

let get_next_char b =
  let index =
    if lex_starved b b.lex_curr_pos then lex_refill b (fun _ _ i -> i) else b.lex_curr_pos in
  if not (lex_take_eof b index) then b.lex_curr_pos <- index + 1;
  b.lex_buffer.[index];;

let backtrack b = b.lex_curr_pos <- b.lex_last_pos; obj.magic_obj (b.lex_last_action b);;
