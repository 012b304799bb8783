(* Internal: the second half of [format]. It takes items whose lengths are known, breaks the lines
   and writes them. *)

type box_kind = Horizontal | Vertical | All_or_none | Filling | Structured;;

type item =
  | Text of string
  | Open of box_kind * int  (* the indent *)
  | Close
  | Hint of int * int  (* the spaces if the line goes on, and the offset if it breaks *)
  | Newline
  | If_newline
  | Open_table
  | Close_table
  | Set_tab
  | Tab of int * int;;  (* as for a hint *)

(* [indent] is the column at which the box's new lines begin. *)
type box = {kind : box_kind; indent : int};;

type page = {
  mutable write : string -> int -> int -> unit;
  mutable margin : int;
  mutable max_indent : int;
  mutable column : int;
  mutable line_indent : int;  (* of the current line *)
  mutable line_is_fresh : bool;  (* no text has followed the last line break *)
  mutable skip_next : bool;
  mutable boxes : box list;  (* innermost first *)
  mutable tables : int list list  (* innermost first; the stops of each ascend *)
};;

value new : (string -> int -> int -> unit) -> page;;

(* Forgets the boxes and tables, and counts from column 0. *)
value restart : page -> unit;;

(* The columns left on the line. *)
value room : page -> int;;

(* [place page item length]. The length of an [Open] is that of its box, and the length of a [Hint]
   runs through the next hint of its box. *)
value place : page -> item -> int -> unit;;
