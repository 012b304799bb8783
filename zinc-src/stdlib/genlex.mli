(* A ready-made lexer for small languages, to use with stream parsers. *)

type token =
  | Kwd of string | Ident of string | Int of int | Float of float | String of string
  | Char of char;;

(* Takes the keywords, and reads its input only as tokens are asked for. Bad input raises
   [Parse_error].

   | input | token |
   |---|---|
   | space, tab, LF, CR, form feed, byte 26; comments, which nest | skipped |
   | a letter or a byte from 192 up, then those, digits, [_] and ['] | [Kwd] if listed, or [Ident] |
   | a run of [! % & $ # + - / : < = > ? @ \ ~ ^ *] and the bar | [Kwd] if listed, or [Ident] |
   | digits, after a [-] if that starts the token | [Int]; [Float] with a point or an exponent |
   | a string in double quotes, a character in backquotes | [String], [Char] |
   | any other byte | [Kwd] if listed |

   The escapes are [\n], [\r], [\t] and [\ddd]. Before any other byte, a backslash is dropped. *)
value make_lexer : string list -> char stream.stream -> token stream.stream;;
