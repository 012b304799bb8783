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

(* A language that is no ML brings its own readers, each from the offset where its piece begins. *)
type readers = {
  block_at : source.t -> int -> mll.code;
  signature_at : source.t -> int -> location.t;
  struct_at : source.t -> int -> location.t
};;

type language = Ml of syntax | Foreign of readers;;

(* Both take the offset of the opening delimiter, and raise [diagnostic.Error] if the text ends
   first. [skip_comment] gives the offset after the comment. *)
value skip_comment : syntax -> source.t -> int -> int
and read_block : syntax -> source.t -> int -> mll.code;;

(* The byte at an offset, or NUL past the end. *)
value peek : string -> int -> char;;

(* The first offset from this one whose byte fails the test, or the end. *)
value skip_while : (char -> bool) -> string -> int -> int;;
