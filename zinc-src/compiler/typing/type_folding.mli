(* Breaking the text of a long type or declaration into lines, at the outermost places. A part is
   broken inside only if it is too long for a line of its own. *)

(* [lines width indent text]. Each line but the first is indented by at least [indent]. A line is
   too wide only where it has no place to break. *)
value lines : int -> int -> string -> string list;;
