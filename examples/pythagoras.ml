(* Draws the tree of Pythagoras: zinc run examples/pythagoras.ml
   Each square carries a right triangle, whose other two sides carry the next squares. *)

#open "graphics";;

let levels = 12;;

(* The colour that lies [part] / [whole] of the way between two others. *)
let blend (r1, g1, b1) (r2, g2, b2) part whole =
  let mix a b = a + (b - a) * part / whole in
  rgb (mix r1 r2) (mix g1 g2) (mix b1 b2);;

let fill corners = fill_poly (map_vect (fun (x, y) -> int_of_float x, int_of_float y) corners);;

(* The square stands on the side from a to b. Its triangle has sides of 3, 4 and 5. *)
let rec tree level (ax, ay as a) (bx, by as b) =
  if level < levels then begin
    let dx = bx -. ax and dy = by -. ay in
    let left = ax -. dy, ay +. dx and right = bx -. dy, by +. dx in
    let apex = fst left +. 0.64 *. dx -. 0.48 *. dy, snd left +. 0.64 *. dy +. 0.48 *. dx in
    set_color (blend (100, 60, 30) (50, 170, 60) level (levels - 1));
    fill [|a; b; right; apex; left|];
    tree (level + 1) left apex;
    tree (level + 1) apex right
  end;;

let sky () =
  for y = 0 to size_y () - 1 do
    set_color (blend (255, 244, 220) (150, 200, 245) y (size_y ()));
    moveto 0 y;
    lineto (size_x ()) y
  done;
  set_color (rgb 255 205 60);
  fill_circle 530 340 30;
  set_line_width 3;
  for ray = 0 to 11 do draw_arc 530 340 40 40 (30 * ray) (30 * ray + 15) done;;

let caption text =
  set_font "9x15bold";
  set_color white;
  moveto ((size_x () - fst (text_size text)) / 2) 10;
  draw_string text;;

open_graph "600x400";
sky ();
set_color (rgb 70 120 60);
fill_rect 0 0 600 36;
tree 0 (290.0, 35.0) (364.0, 35.0);
caption "The tree of Pythagoras";;

(* The window goes when the program ends. If it was closed, or there is none, no key can come. *)
print_endline "Press a key in the window to end.";
flush std_out;
try let _ = read_key () in () with Graphic_failure _ -> ();;
