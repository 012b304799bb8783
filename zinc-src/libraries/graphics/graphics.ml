(* The current point, and what is made of other calls. The runtime holds the pixels and the pen. *)

value open_screen : string -> unit = 1 "graphics_open"
and line : int -> int -> int -> int -> unit = 4 "graphics_line"
and draw_text : int -> int -> string -> int = 3 "graphics_draw_text";;

(* Only the runtime makes images. A pixel takes four bytes, and the bottom row comes first. *)
type image = {width : int; height : int; pixels : string};;

let rgb r g b = r * 65536 + g * 256 + b;;

let black = 0x000000 and white = 0xFFFFFF and red = 0xFF0000 and green = 0x00FF00
and blue = 0x0000FF and yellow = 0xFFFF00 and cyan = 0x00FFFF and magenta = 0xFF00FF;;
let background = white and foreground = black and transp = -1;;

let point_x = ref 0 and point_y = ref 0;;

let moveto x y = point_x := x; point_y := y;;
let current_point () = !point_x, !point_y;;
let lineto x y = line !point_x !point_y x y; moveto x y;;

let open_graph geometry = open_screen geometry; moveto 0 0;;

let draw_ellipse x y rx ry = draw_arc x y rx ry 0 360;;
let fill_ellipse x y rx ry = fill_arc x y rx ry 0 360;;
let draw_circle x y r = draw_ellipse x y r r;;
let fill_circle x y r = fill_ellipse x y r r;;

let draw_string text = point_x := !point_x + draw_text !point_x !point_y text;;
let draw_char c = draw_string (make_string 1 c);;
let set_text_size (_ : int) = ();;

let get_image x y width height =
  let image = create_image width height in
  blit_image image x y;
  image;;

let read_key () = (wait_next_event [Key_pressed]).key;;
let key_pressed () = (wait_next_event [Poll]).keypressed;;
let button_down () = (wait_next_event [Poll]).button;;
let mouse_pos () = let status = wait_next_event [Poll] in status.mouse_x, status.mouse_y;;
