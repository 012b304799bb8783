(* Actions are in tail position, a token allocates nothing, and the buffer keeps only the current
   token, however long that is. *)
{
let repeat piece times =
  let left = ref (times * string_length piece) and sent = ref 0 in
  let read chunk size =
    let count = min size !left in
    for at = 0 to count - 1 do chunk.[at] <- piece.[(!sent + at) mod string_length piece] done;
    sent := !sent + count;
    left := !left - count;
    count in
  create_lexer read;;
}
rule count sum = parse
  | ['a'-'z']+ | '\000' { count (sum + 1) lexbuf }
  | eof                 { sum }
and whole = parse
  | (_* as front) ('\000' _ _ as back) eof { (string_length front, back) }
{
let lexbuf = repeat "ab\000" 100000;;
let before = (gc.stat ()).gc.minor_words;;
let tokens = count 0 lexbuf;;
let words = (gc.stat ()).gc.minor_words - before;;
printf.printf "%d tokens, %d bytes\n" tokens (get_lexeme_end lexbuf);;
printf.printf "small buffer: %b\n" (string_length lexbuf.lex_buffer < 20000);;
printf.printf "allocation per token: %d\n" (words / tokens);;
let length, back = whole (repeat "\000yz" 100000) in
printf.printf "%d %s\n" length (string_for_read back);;
}
