(* The fixed parts of a generated OCaml lexer. Everywhere [b] is the lexbuf, [s] its bytes, [i] the
   position in them and [n] their number. *)

let lines texts = lists.join "\n" texts ^ "\n";;

(* A project may have its own module [Char], say, which calls the lexer. If the lexer named that
   module, each would depend on the other. So it reaches the standard ones through [Stdlib]. *)
let common =
  lines
    ["[@@@ocaml.warning \"-a\"]";
     "open! Stdlib";
     "open! Stdlib.Lexing";
     "module Array = Stdlib.Array";
     "module Bytes = Stdlib.Bytes";
     "module Char = Stdlib.Char";
     "module Int64 = Stdlib.Int64";
     "module String = Stdlib.String";
     "module Sys = Stdlib.Sys";
     "";
     "type buffer = lexbuf";
     "type 'a handler = (lexbuf -> 'a) -> lexbuf -> 'a";
     "";
     "let[@inline] finish b answer =";
     "  let p = b.lex_curr_p in";
     "  if answer >= 0 && p != dummy_pos then begin";
     "    b.lex_start_p <- p;";
     "    b.lex_curr_p <- {p with pos_cnum = b.lex_abs_pos + b.lex_curr_pos}";
     "  end;";
     "  answer";
     "let[@inline never] no_match b : int =";
     "  b.lex_curr_pos <- b.lex_start_pos;";
     "  failwith \"lexing: empty token\"";
     "let[@inline] back_to b (clause : int) = b.lex_curr_pos <- b.lex_last_pos; clause";
     "let fall_back b =";
     "  if b.lex_last_action < 0 then no_match b else back_to b b.lex_last_action";
     "let[@inline] reserve b n =";
     "  if Array.length b.lex_mem < n then b.lex_mem <- Array.make n (-1)";
     "let[@inline] member set c = String.unsafe_get set (Char.code c) <> '0'";
     "";
     "let[@inline] first b offset = b.lex_start_pos + offset";
     "let[@inline] last b offset = b.lex_curr_pos + offset";
     "let[@inline] mark b tag offset = b.lex_mem.(tag) + offset";
     "let[@inline] text b i j = Bytes.sub_string b.lex_buffer i (j - i)";
     "let[@inline] byte b i = Bytes.get b.lex_buffer i";
     "let text_opt b i j = if i < 0 then None else Some (text b i j)";
     "let byte_opt b i = if i < 0 then None else Some (byte b i)";
     "";
     "(* Eight bytes at a time. A test sets the top bit of the first byte that passes it. *)";
     "external word : bytes -> int -> int64 = \"%caml_bytes_get64u\"";
     "external backend : unit -> Sys.backend_type = \"%backend_type\"";
     "external big_endian : unit -> bool = \"%big_endian\"";
     "let[@inline] has_word i n =";
     "  backend () == Sys.Native && not (big_endian ()) && i + 8 <= n";
     "let[@inline] each c = Int64.mul 0x0101010101010101L (Int64.of_int c)";
     "let[@inline] below c w = Int64.logand (Int64.sub w (each c)) (Int64.logxor w (-1L))";
     "let[@inline] equal c w = below 1 (Int64.logxor w (each c))";
     "let[@inline] index hits =";
     "  let before = Int64.logand (Int64.sub hits 1L) (Int64.logxor hits (-1L)) in";
     "  let ones = Int64.logand (Int64.shift_right_logical before 7) (each 1) in";
     "  Int64.to_int (Int64.shift_right_logical (Int64.mul ones (each 1)) 56)";
     ""];;

let plain_refill = "let[@inline] refill b = b.refill_buff b\n";;

(* A refill may drop all that precedes the lexeme. This one keeps a byte of it, for the next rule to
   see even if this lexeme turns out to be empty. *)
let line_starts =
  lines
    ["let[@inline] at_line_start s i = i = 0 || Bytes.unsafe_get s (i - 1) = '\\n'";
     "let refill b =";
     "  let kept = if b.lex_start_pos = 0 then 0 else 1 in";
     "  b.lex_start_pos <- b.lex_start_pos - kept;";
     "  match b.refill_buff b with";
     "  | () -> b.lex_start_pos <- b.lex_start_pos + kept";
     "  | exception failure -> b.lex_start_pos <- b.lex_start_pos + kept; raise failure"];;

(* An engine that is given a negative state resumes in the state [lnot] of that, and leaves the
   lexeme as it is. In these tables that state accepts at once, so only what the engine does after
   a match takes effect. *)
let own_engines =
  lines
    ["type engine = lex_tables -> int -> lexbuf -> int";
     "module Standard = struct let engine = engine and new_engine = new_engine end";
     "let accepting =";
     "  {lex_base = \"\\255\\255\"; lex_backtrk = \"\"; lex_default = \"\"; lex_trans = \"\";";
     "   lex_check = \"\"; lex_base_code = \"\\000\\000\"; lex_backtrk_code = \"\";";
     "   lex_default_code = \"\"; lex_trans_code = \"\"; lex_check_code = \"\";";
     "   lex_code = \"\\255\"}";
     "let[@inline] finish_by (engine : engine) b answer =";
     "  if answer >= 0 then (let _ = engine accepting (-1) b in ());";
     "  answer"];;

(* [ocaml_tables] describes the tables. *)
let table_engine =
  lines
    ["type tables =";
     "  {columns : int array; width : int; rows : int array; steps : int array; suspends : bool}";
     "";
     "let unpack width height step_count suspends packed =";
     "  let at = ref 0 in";
     "  let rec read sum =";
     "    let digit = Char.code packed.[!at] in";
     "    incr at;";
     "    if digit >= 94 then read (32 * sum + digit - 94) else 32 * sum + digit - 48 in";
     "  let columns = Array.init 256 (fun _ -> read 0) in";
     "  let steps = Array.init step_count (fun _ -> read 0 - 2) in";
     "  let rows = Array.make (width * height) 0 and filled = ref 0 in";
     "  while !filled < width * height do";
     "    let count = read 0 in";
     "    let code = read 0 in";
     "    let cell = if code land 1 = 0 then code / 2 * width else lnot (code / 2) in";
     "    for k = !filled to !filled + count - 1 do rows.(k) <- cell done;";
     "    filled := !filled + count";
     "  done;";
     "  {columns; width; rows; steps; suspends}";
     "";
     "let perform t b i step =";
     "  for k = 1 to t.steps.(step + 1) do";
     "    let origin = t.steps.(step + 2 * k + 1) in";
     "    b.lex_mem.(t.steps.(step + 2 * k)) <-";
     "      if origin = -2 then i else if origin = -1 then -1 else b.lex_mem.(origin)";
     "  done";
     "let[@inline] ends_run cell = cell < 0 && cell land 1 = 0";
     "let[@inline] operand cell = lnot cell lsr 1";
     "let note t b i row =";
     "  let clause = t.rows.(row + t.width - 2) and results = t.rows.(row + t.width - 1) in";
     "  if clause <> -2 then begin";
     "    if results <> -2 then perform t b i (operand results);";
     "    b.lex_last_pos <- i;";
     "    b.lex_last_action <- operand clause - 1";
     "  end";
     "let rec is_final t row k = k < 0 || (ends_run t.rows.(row + k) && is_final t row (k - 1))";
     "";
     "let rec run t b s i n (columns : int array) (rows : int array) row =";
     "  if i < n then";
     "    let column = Array.unsafe_get columns (Char.code (Bytes.unsafe_get s i)) in";
     "    let cell = Array.unsafe_get rows (row + column) in";
     "    if cell >= 0 then run t b s (i + 1) n columns rows cell";
     "    else if cell land 1 = 0 && cell <> -2 then (b.lex_curr_pos <- i; operand cell - 1)";
     "    else leave t b i (i + 1) row cell";
     "  else at_end t b i row";
     "and at_end t b i row =";
     "  if b.lex_eof_reached || is_final t row (t.width - 3) then begin";
     "    let cell = t.rows.(row + t.width - 3) in";
     "    if not (ends_run cell) then b.lex_eof_reached <- false;";
     "    if cell >= 0 then go t b i cell else leave t b i i row cell";
     "  end else begin";
     "    b.lex_curr_pos <- i;";
     "    if t.suspends then lnot row else (refill b; go t b b.lex_curr_pos row)";
     "  end";
     "and leave t b i next row cell =";
     "  note t b i row;";
     "  if ends_run cell then fall_back b";
     "  else (perform t b i (operand cell); go t b next (t.steps.(operand cell) * t.width))";
     "and go t b i row = run t b b.lex_buffer i b.lex_buffer_len t.columns t.rows row";
     ""];;
