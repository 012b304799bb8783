(* Pretty-printing, after Oppen (1980). Text goes in nested boxes, with hints that say where a line
   may break. It fits if it ends at or before the margin; but a box or a hint is taken as too long
   once the text held back is as wide as the room left, so an exact fit may break.

   Text is held back until the breaks are known: call [print_flush] or [print_newline] before
   writing with [io]. When the program ends, [std_formatter] and [err_formatter] write what they
   still hold; other formatters do not. *)

type formatter;;

(* On standard output and standard error. *)
value std_formatter : formatter
and err_formatter : formatter;;

(* Takes a function that writes a range of a string, and one that flushes. *)
value make_formatter : (string -> int -> int -> unit) -> (unit -> unit) -> formatter;;

(* They take the conversions of [printf], and these directives. Any other [@] raises
   [Invalid_argument "fprintf: unknown format"].

   | directive | meaning |
   |---|---|
   | `@[`, `@[<kind n>` | opens a box of kind [h], [v], [hv], [hov] or [b]; by default [b], 0 |
   | `@]` | [close_box] |
   | [@] and a space, [@,] | [print_space], [print_cut] |
   | [@;<n m>], [@;] | [print_break n m], [print_space] |
   | [@] and a newline | [force_newline] |
   | [@.], [@?] | [print_newline], [print_flush] |
   | [@@] | an [@] | *)
value fprintf : formatter -> ('a, formatter, unit) printf.format -> 'a
and printf : ('a, formatter, unit) printf.format -> 'a
and eprintf : ('a, formatter, unit) printf.format -> 'a;;

(* The functions below act on [std_formatter]. *)

(* Open a box, whose argument is the indent of its lines after the first. In an [hbox] no hint
   breaks, and in a [vbox] every hint does. In an [hvbox] none breaks if the whole box fits on the
   line, and otherwise all do. *)
value open_hbox : unit -> unit
and open_vbox : int -> unit
and open_hvbox : int -> unit;;

(* In an [hovbox] a hint breaks when its spaces and what follows, through the spaces of the box's
   next hint or to its end, do not fit. A plain box is the same, except that if it is too long for
   the line, a hint never breaks straight after a line break, and also breaks when that would indent
   less than the current line does. *)
value open_hovbox : int -> unit
and open_box : int -> unit;;

(* Closes the latest box, if one is open. *)
value close_box : unit -> unit;;

value print_string : string -> unit
and print_char : char -> unit
and print_int : int -> unit
and print_float : float -> unit
and print_bool : bool -> unit;;

(* Prints the string, and counts it as that wide. *)
value print_as : int -> string -> unit;;

(* [print_break spaces offset] is a hint: that many spaces, or else a new line, indented to the
   box's opening column plus its indent plus [offset]. [print_space ()] is [print_break 1 0], and
   [print_cut ()] is [print_break 0 0]. *)
value print_break : int -> int -> unit
and print_space : unit -> unit
and print_cut : unit -> unit;;

(* A new line at the box's indentation. *)
value force_newline : unit -> unit;;

(* Drops the next text or hint, unless a line has just been broken. *)
value print_if_newline : unit -> unit;;

(* They close all boxes, write everything, flush, and count from column 0 again. [print_newline]
   also ends the line. *)
value print_flush : unit -> unit
and print_newline : unit -> unit;;

(* The margin is 78 at first. Setting it discards what is held back; a value below 1 is ignored.
   One below the greatest indent lowers that to the largest of margin - 10, margin / 2 and 1. *)
value set_margin : int -> unit
and get_margin : unit -> int;;

(* No line is indented beyond this column, 68 at first, and a box opened beyond it first breaks
   the line. Setting it discards what is held back; a value not below the margin is ignored. *)
value set_max_indent : int -> unit
and get_max_indent : unit -> int;;

(* A box whose depth would reach this limit, 35 at first, is printed as the ellipsis. Everything
   sits in an [hovbox] of depth 1, so a limit below 2 is ignored. [over_max_boxes] says whether
   the depth is at the limit. *)
value set_max_boxes : int -> unit
and get_max_boxes : unit -> int
and over_max_boxes : unit -> bool;;

(* The ellipsis is "." at first. *)
value set_ellipsis_text : string -> unit
and get_ellipsis_text : unit -> string;;

(* A table, in which [set_tab] puts a stop at the current column. *)
value open_tbox : unit -> unit
and close_tbox : unit -> unit
and set_tab : unit -> unit;;

(* [print_tbreak spaces offset] goes to the first stop at or after the current column, plus
   [spaces]; if there is none, to a new line, at the first stop plus [offset]. [print_tab ()] is
   [print_tbreak 0 0]. *)
value print_tbreak : int -> int -> unit
and print_tab : unit -> unit;;

(* Where the text goes: to a channel, or to one function that writes a range of a string and
   another that flushes. *)
value set_formatter_out_channel : io.out_channel -> unit
and set_formatter_output_functions : (string -> int -> int -> unit) -> (unit -> unit) -> unit
and get_formatter_output_functions : unit -> (string -> int -> int -> unit) * (unit -> unit);;

(* Their twins, which take the formatter first. *)
value pp_open_hbox : formatter -> unit -> unit
and pp_open_vbox : formatter -> int -> unit
and pp_open_hvbox : formatter -> int -> unit
and pp_open_hovbox : formatter -> int -> unit
and pp_open_box : formatter -> int -> unit
and pp_close_box : formatter -> unit -> unit
and pp_print_string : formatter -> string -> unit
and pp_print_char : formatter -> char -> unit
and pp_print_int : formatter -> int -> unit
and pp_print_float : formatter -> float -> unit
and pp_print_bool : formatter -> bool -> unit
and pp_print_as : formatter -> int -> string -> unit
and pp_print_break : formatter -> int -> int -> unit
and pp_print_space : formatter -> unit -> unit
and pp_print_cut : formatter -> unit -> unit
and pp_force_newline : formatter -> unit -> unit
and pp_print_if_newline : formatter -> unit -> unit
and pp_print_flush : formatter -> unit -> unit
and pp_print_newline : formatter -> unit -> unit
and pp_set_margin : formatter -> int -> unit
and pp_get_margin : formatter -> unit -> int
and pp_set_max_indent : formatter -> int -> unit
and pp_get_max_indent : formatter -> unit -> int
and pp_set_max_boxes : formatter -> int -> unit
and pp_get_max_boxes : formatter -> unit -> int
and pp_over_max_boxes : formatter -> unit -> bool
and pp_set_ellipsis_text : formatter -> string -> unit
and pp_get_ellipsis_text : formatter -> unit -> string
and pp_open_tbox : formatter -> unit -> unit
and pp_close_tbox : formatter -> unit -> unit
and pp_set_tab : formatter -> unit -> unit
and pp_print_tbreak : formatter -> int -> int -> unit
and pp_print_tab : formatter -> unit -> unit
and pp_set_formatter_out_channel : formatter -> io.out_channel -> unit
and pp_set_formatter_output_functions :
  formatter -> (string -> int -> int -> unit) -> (unit -> unit) -> unit
and pp_get_formatter_output_functions :
  formatter -> unit -> (string -> int -> int -> unit) * (unit -> unit);;
