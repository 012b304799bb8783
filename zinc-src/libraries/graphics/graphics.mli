(* Drawing in a window, with its keys and its mouse. (0, 0) is the bottom left pixel, and whatever
   falls outside the window is clipped. With `ZINC_GRAPHICS=none` in the environment the picture is
   drawn in memory alone, and with `ZINC_GRAPHICS=FILE.png` it is also written to that file. *)

(* While no window is open, it is raised by every function but [open_graph], [close_graph], [rgb],
   [moveto], [current_point] and [set_text_size]. *)
exception Graphic_failure of string;;

(* Opens a white window, with a thin black pen at (0, 0). The string is an X geometry, such as
   ["300x200"] or [" 800x600+10-0"]; any other gives 600 by 450. If the window is open already, it
   is cleared and the current point is reset, and all else stays. *)
value open_graph : string -> unit;;

value close_graph : unit -> unit = 1 "graphics_close";;

(* Paints the window white. *)
value clear_graph : unit -> unit = 1 "graphics_clear";;

(* They change when the user resizes the window. *)
value size_x : unit -> int = 1 "graphics_size_x"
and size_y : unit -> int = 1 "graphics_size_y";;

(* A colour is [0xRRGGBB]. The components of [rgb] run from 0 to 255, and are not checked. *)
type color == int;;
value rgb : int -> int -> int -> color;;

(* [background] is white, and [foreground] black. *)
value black : color and white : color and red : color and green : color and blue : color
and yellow : color and cyan : color and magenta : color
and background : color and foreground : color;;

value set_color : color -> unit = 1 "graphics_set_color";;

(* Sets and reads one pixel. [point_color] raises [Graphic_failure] outside the window. *)
value plot : int -> int -> unit = 2 "graphics_plot"
and point_color : int -> int -> color = 2 "graphics_point_color";;

(* Only [moveto], [lineto] and text move the current point. A line includes both of its ends. *)
value moveto : int -> int -> unit
and current_point : unit -> int * int
and lineto : int -> int -> unit;;

(* For lines and arcs. Up to 1 they are one pixel wide; wider ones have round ends. *)
value set_line_width : int -> unit = 1 "graphics_set_line_width";;

(* [fill_rect x y w h] covers x to x + w - 1, and y to y + h - 1. *)
value fill_rect : int -> int -> int -> int -> unit = 4 "graphics_fill_rect";;

(* Fills by the even-odd rule. Pixels on a left or top edge are inside, and those on a right or
   bottom edge outside. *)
value fill_poly : (int * int) vect -> unit = 1 "graphics_fill_poly";;

(* [draw_arc x y rx ry a1 a2] draws the points (x + rx cos a, y + ry sin a), for a from [a1] to [a2]
   degrees: clockwise if [a2] is the smaller. [fill_arc] fills their pie slice. *)
value draw_arc : int -> int -> int -> int -> int -> int -> unit = 6 "graphics_draw_arc"
and fill_arc : int -> int -> int -> int -> int -> int -> unit = 6 "graphics_fill_arc";;

(* The centre, then the radii. *)
value draw_ellipse : int -> int -> int -> int -> unit
and fill_ellipse : int -> int -> int -> int -> unit
and draw_circle : int -> int -> int -> unit
and fill_circle : int -> int -> int -> unit;;

(* Draws Latin-1 text whose box has its bottom left corner at the current point, which then moves
   right by the width. *)
value draw_char : char -> unit
and draw_string : string -> unit;;

(* The width and the height of that box. A character of the default font takes 6 by 13. *)
value text_size : string -> int * int = 1 "graphics_text_size";;

(* Takes an X font name, such as ["9x15bold"]. Raises [Graphic_failure] for an unknown one. *)
value set_font : string -> unit = 1 "graphics_set_font";;

(* Does nothing: a font has one size. *)
value set_text_size : int -> unit;;

(* A rectangle of pixels. Where its colour is [transp], drawing it leaves the window as it is. *)
type image;;
value transp : color;;

(* Both copy. The matrix is a vector of rows, from the top one down. [make_image] raises
   [Graphic_failure] if their lengths differ. *)
value make_image : color vect vect -> image = 1 "graphics_make_image"
and dump_image : image -> color vect vect = 1 "graphics_dump_image";;

(* The point is where the image's bottom left corner goes. [blit_image] copies from the window into
   the image, whose transparent pixels stay so. *)
value draw_image : image -> int -> int -> unit = 3 "graphics_draw_image"
and blit_image : image -> int -> int -> unit = 3 "graphics_blit_image";;

(* [get_image x y w h] holds the pixels that [fill_rect x y w h] would cover. [create_image w h] is
   opaque, with unspecified contents. *)
value get_image : int -> int -> int -> int -> image
and create_image : int -> int -> image = 2 "graphics_create_image";;

type event = Button_down | Button_up | Key_pressed | Mouse_motion | Poll;;
type status = {mouse_x : int; mouse_y : int; button : bool; keypressed : bool; key : char};;

(* Waits for one of the events. Keys are queued, and one that was queued comes with the mouse at
   (-1, -1). A mouse event counts only during a wait for it. With [Poll] in the list, the call
   returns at once with the mouse, its left button, and the oldest key, which stays queued. *)
value wait_next_event : event list -> status = 1 "graphics_wait_next_event";;

(* [read_key] waits for a key. The others poll. *)
value read_key : unit -> char
and key_pressed : unit -> bool
and button_down : unit -> bool
and mouse_pos : unit -> int * int;;

(* [sound hertz milliseconds] rings the display's bell, and returns at once. *)
value sound : int -> int -> unit = 2 "graphics_sound";;
