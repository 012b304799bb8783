(* Input buffers for the lexers that [zinc lex] generates. *)

(* Where a buffer's bytes come from. *)
type lex_supply;;

(* A buffer. Its fields are for generated code. *)
type lexbuf = {
  mutable lex_buffer : string;  (* the bytes at hand, then a NUL *)
  mutable lex_start_pos : int;  (* where the lexeme begins in [lex_buffer] *)
  mutable lex_curr_pos : int;  (* where it ends, and the next one begins *)
  mutable lex_clause : int;  (* the last clause that matched on the way, or -1 *)
  mutable lex_marks : int vect;  (* the bounds of captures in [lex_buffer]; negative if unset *)
  mutable lex_last_pos : int;  (* these two are for the output of camllex *)
  mutable lex_last_action : lexbuf -> obj.obj;
  lex_supply : lex_supply;
  mutable lex_abs_pos : int  (* the offset in the whole input at which [lex_buffer] begins *)
};;

(* A buffer that reads a channel, as its lexer needs more. *)
value create_lexer_channel : io.in_channel -> lexbuf;;

(* A buffer that holds a copy of the string. *)
value create_lexer_string : string -> lexbuf;;

(* [create_lexer read] is a buffer that calls [read s n] when it needs more. That must put at most
   [n] bytes at the start of [s] and say how many; 0 means the end of the input. *)
value create_lexer : (string -> int -> int) -> lexbuf;;

(* The text of the last match; [""] before any. *)
value get_lexeme : lexbuf -> string;;

(* One byte of that text, counting from 0. *)
value get_lexeme_char : lexbuf -> int -> char;;

(* The offsets of that text in the whole input. The end is exclusive. *)
value get_lexeme_start : lexbuf -> int
and get_lexeme_end : lexbuf -> int;;

(* Makes a buffer keep count of lines and columns. Call it before the first match, or it raises
   [Invalid_argument]. The counting is put off until a position is asked for, or text leaves the
   buffer. *)
value track_lines : lexbuf -> unit;;

(* The line and the column where the last match begins, and of the place just after it. Both count
   from 1. LF ends a line, and a column is a character of UTF-8. After a failure to match, both give
   the place of the failure. They raise [Invalid_argument] without [track_lines]. *)
value get_lexeme_start_position : lexbuf -> int * int
and get_lexeme_end_position : lexbuf -> int * int;;

(* Internal: what generated code calls. A state of a lexer is a function of the buffer, its
   [lex_buffer] and an index into that, and gives the number of the clause that matches.

   [lex_starved] says whether the NUL at an index is really a lack of bytes. If not, [lex_at_eof]
   says whether it is the end of the input; [lex_take_eof] also consumes that. [lex_refill] reads
   more and goes on in the given state. [lex_suspend] gives -1 and leaves that to [lex_resume].
   [lex_no_match] raises [Failure]; [lex_fall_back] does so unless it can give [lex_clause].
   [lex_reserve] makes room for that many marks. [lex_at_line_start] says whether the lexeme begins
   a line. *)
value lex_starved : lexbuf -> int -> bool
and lex_at_eof : lexbuf -> int -> bool
and lex_take_eof : lexbuf -> int -> bool
and lex_refill : lexbuf -> (lexbuf -> string -> int -> int) -> int
and lex_suspend : lexbuf -> (lexbuf -> string -> int -> int) -> int
and lex_resume : lexbuf -> int
and lex_no_match : unit -> int
and lex_fall_back : lexbuf -> int
and lex_reserve : lexbuf -> int -> unit
and lex_at_line_start : lexbuf -> bool;;

(* Internal: what the output of Caml Light's camllex calls. [start_lexing] begins a lexeme;
   [get_next_char] extends it by a byte, or gives NUL at the end of the input; [backtrack] ends it
   at [lex_last_pos] and runs [lex_last_action]. *)
value start_lexing : lexbuf -> unit
and get_next_char : lexbuf -> char
and backtrack : lexbuf -> 'a;;
