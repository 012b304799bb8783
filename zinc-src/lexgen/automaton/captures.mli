(* Decides the type of each capture of a clause, and how its bounds are found. *)

type anchor = Lexeme_start | Lexeme_end | Tag of int;;

(* A position in the input, so many bytes after an anchor. *)
type bound = {anchor : anchor; offset : int};;

type capture = {
  variable : regexp.name;
  is_char : bool;
  is_optional : bool;  (* then [opening] is a tag, which is unset if the capture is absent *)
  opening : bound;
  closing : bound
};;

type t = {
  tagged : regexp.t;  (* the expression, with tags in the place of captures *)
  tag_count : int;  (* tags are numbered from 0 in each clause *)
  bindings : capture list;
  (* Where the lexeme ends, if trailing context follows it. Here [Lexeme_end] is the end of the
     whole match, and a tag is tag 0. For the bounds of captures, [Lexeme_end] is this cut. *)
  cut : bound option
};;

value max_names : int;;

exception Too_large and Too_many_names;;

(* [analyse limit pattern context] raises [Too_large] rather than walk more than [limit] nodes, and
   [Too_many_names] beyond [max_names]. *)
value analyse : int -> regexp.t -> regexp.t option -> t;;
