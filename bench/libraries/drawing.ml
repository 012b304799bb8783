(* drawing points|lines|wide: a million points, or a hundred thousand lines of width 1 or 5, between
   random places in a window of the default size. *)
#open "graphics";;

open_graph "";;
let width = size_x () and height = size_y ();;

let repeat count draw =
  for i = 1 to count do set_color (i * 40503); draw (random.int width) (random.int height) done;;

match sys.command_line.(1) with
| "points" -> repeat 1000000 plot
| "lines" -> repeat 100000 lineto
| "wide" -> set_line_width 5; repeat 100000 lineto
| other -> failwith other;;
