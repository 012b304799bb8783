(* Source files, as people save them. *)

type t == source_map.t;;

(* [of_string name bytes] decodes a file's contents. Raises [diagnostic.Error] if they are not
   text. *)
value of_string : string -> string -> t;;

(* Reads and decodes a file. Raises [diagnostic.Error], naming the cause, if it cannot. *)
value read : string -> t;;

value name : t -> string;;

(* The text that lexers read, and that offsets refer to: no byte-order mark, UTF-16 turned into
   UTF-8, and LF for every line end. CR LF is always a line end. A lone CR is one only in a file
   where most lines end that way; elsewhere it stays, as a blank or a byte of a literal. *)
value text : t -> string
and text_encoding : t -> encoding.t;;

(* The offset in the file's own bytes that an offset in the text comes from. *)
value file_offset : t -> int -> int;;

(* [set_line source offset line file] records a directive: the line that begins at [offset] has
   that number, in that file if one is given. *)
value set_line : t -> int -> int -> string option -> unit;;

(* Lines and columns count from 1, columns in characters. Directives are obeyed. *)
type position = {file : string; line : int; column : int};;

value position : t -> int -> position;;
