(* Finds where a block of code or a comment ends. That depends on the language: a brace or a
   comment's end inside one of its literals does not count. *)

type syntax = {
  quoted_chars : bool;  (* 'c' *)
  backquoted_chars : bool;
  quoted_strings : bool  (* OCaml's, between braces and bars *)
};;

value zinc : syntax
and ocaml : syntax
and caml_light : syntax;;

type block = {
  body : string;
  braces : location.t;  (* from the opening brace to the closing one *)
  open_phrase : bool  (* it holds a token, and the last one is not [;;] *)
};;

(* Both take the offset of the opening delimiter, and raise [diagnostic.Error] if the text ends
   first. [skip_comment] gives the offset after the comment. *)
value skip_comment : syntax -> source.t -> int -> int
and read_block : syntax -> source.t -> int -> block;;

(* The offset after what begins at this one: a literal, a name with its primes, or one character. *)
value skip_item : syntax -> source.t -> int -> int;;

(* Takes the offset of a [#]. If a directive [# 12 "file"] begins there, this records it in the
   source, and gives the start of the next line. Raises [diagnostic.Error] for an absurd number. *)
value obey_directive : source.t -> int -> int option;;

(* For the line of an offset: where its line feed is, and where the next line starts. Both are the
   end of the text if it has no line feed. *)
value line_end : string -> int -> int
and after_line : string -> int -> int;;

(* The place from one offset to before another. *)
value between : source.t -> int -> int -> location.t;;

(* [unclosed file offset width what] raises [diagnostic.Error] for an opening delimiter. *)
value unclosed : source.t -> int -> int -> string -> 'a;;

(* The byte at an offset, or NUL past the end. *)
value peek : string -> int -> char;;

(* The first offset from this one whose byte fails the test, or the end. *)
value skip_while : (char -> bool) -> string -> int -> int;;

(* Such tests. [is_indent] takes a space or a tab, and [is_blank] also what ends a line or a page.
   [in_name] takes what may follow the first letter of an ML name, in ASCII. *)
value is_digit : char -> bool
and is_indent : char -> bool
and is_blank : char -> bool
and in_name : char -> bool;;
