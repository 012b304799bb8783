(* The pixels that the manual promises, and properties of the rasteriser on random shapes. *)
#open "graphics";;

let size = 24;;
open_graph "24x24";;

let check name holds = print_endline (name ^ if holds then ": ok" else ": WRONG");;
let inked x y = point_color x y <> white;;
let picture draw = clear_graph (); set_color black; draw (); get_image 0 0 size size;;
let same a b = picture a = picture b;;
let line x1 y1 x2 y2 = moveto x1 y1; lineto x2 y2;;
let wide width draw () = set_line_width width; draw (); set_line_width 0;;

let extent name draw =
  let _ = picture draw in
  let left = ref size and right = ref 0 and bottom = ref size and top = ref 0 and count = ref 0 in
  for x = 0 to size - 1 do for y = 0 to size - 1 do
    if inked x y then begin
      left := min !left x; right := max !right x; bottom := min !bottom y; top := max !top y;
      incr count
    end
  done done;
  if !count = 0 then print_endline (name ^ ": nothing")
  else printf.printf "%s: x %d..%d, y %d..%d, %d pixels\n" name !left !right !bottom !top !count;;

extent "width 3" (wide 3 (fun () -> line 3 3 10 3));
extent "width 2" (wide 2 (fun () -> line 3 3 10 3));
extent "width 2, upright" (wide 2 (fun () -> line 3 3 3 10));
extent "width 1" (wide 1 (fun () -> line 3 3 10 5));
extent "negative width" (wide (-4) (fun () -> line 3 3 5 10));
extent "wide point" (wide 3 (fun () -> line 5 5 5 5));
extent "plot with a wide pen" (wide 9 (fun () -> plot 5 5));
extent "square" (fun () -> fill_poly [|1, 1; 5, 1; 5, 5; 1, 5|]);
extent "disc" (fun () -> fill_circle 10 10 2);
extent "circle" (fun () -> draw_circle 10 10 2);
extent "flat ellipse" (fun () -> draw_ellipse 10 10 5 0);
extent "quarter" (fun () -> fill_arc 10 10 2 2 0 90);
extent "radius 0" (fun () -> draw_circle 9 9 0; fill_circle 9 9 0; fill_ellipse 9 9 0 5);
extent "negative radius" (fun () -> draw_circle 9 9 (-3); fill_ellipse 9 9 3 (-3));
extent "no sweep" (fun () -> draw_arc 9 9 5 5 40 40; fill_arc 9 9 5 5 40 40);
extent "negative rectangle" (fun () -> fill_rect 9 9 (-3) 3; fill_rect 9 9 3 (-3));
extent "no area" (fun () -> fill_poly [||]; fill_poly [|3, 3|]; fill_poly [|3, 3; 9, 20|]);
extent "transp is white" (fun () -> plot 1 1; set_color transp; plot 1 1);;

random.init 16;;
let between low high = low + random.int (high - low + 1);;
let always name test =
  let rec from n = n = 0 || test () && from (n - 1) in
  check name (from 40);;
let near () = between (-15) 40;;
let for_all_pixels test =
  let rec from i = i = size * size || test (i mod size) (i / size) && from (i + 1) in
  from 0;;

always "a line is the same from either end" (fun () ->
  let a = near () and b = near () and c = near () and d = near () and width = between 0 5 in
  same (wide width (fun () -> line a b c d)) (wide width (fun () -> line c d a b)));

always "a line is the same however far it reaches" (fun () ->
  let x = between 0 23 and y = between 0 23 and dx = between 1 9 and dy = between (-9) 9 in
  let through n () = line (x - n * dx) (y - n * dy) (x + n * dx) (y + n * dy) in
  same (through 30) (through 100000000000000000));

always "two triangles tile a parallelogram" (fun () ->
  let x = near () and y = near () in
  let a = x, y and b = x + 20, y + between (-9) 9 and c = x + between (-5) 5, y + 20 in
  let d = fst b + fst c - x, snd b + snd c - y in
  let first () = fill_poly [|a; b; c|] in
  same (fun () -> first (); fill_poly [|b; c; d|]) (fun () -> fill_poly [|a; b; d; c|])
  && same first (fun () -> first (); set_color white; fill_poly [|b; c; d|]));

always "two slices tile an ellipse" (fun () ->
  let rx = between 1 15 and ry = between 1 15 and a = 15 * between (-50) 50 in
  let b = a + 15 * between 1 23 in
  let first () = fill_arc 12 12 rx ry a b and second () = fill_arc 12 12 rx ry (a + 360) b in
  same (fun () -> first (); second ()) (fun () -> fill_ellipse 12 12 rx ry)
  && same first (fun () -> first (); set_color white; second ()));

always "a disc holds what is inside, and its left and top edge" (fun () ->
  let cx = between 0 23 and cy = between 0 23 and r = between 1 15 in
  let _ = picture (fun () -> fill_circle cx cy r) in
  for_all_pixels (fun x y ->
    let excess = (x - cx) * (x - cx) + (y - cy) * (y - cy) - r * r in
    inked x y = (excess < 0 || excess = 0 && (x < cx || x = cx && y > cy))));

let rec leaks x y =
  x < 0 || y < 0 || x >= size || y >= size
  || not (inked x y)
     && (plot x y; leaks (x + 1) y || leaks (x - 1) y || leaks x (y + 1) || leaks x (y - 1)) in
always "an outline has no gap" (fun () ->
  let rx = between 1 11 and ry = between 1 11 in
  let _ = picture (fun () -> draw_ellipse 12 12 rx ry) in
  inked (12 - rx) 12 && inked 12 (12 + ry) && not (leaks 12 12));

check "an arc sweeps at most a turn"
  (same (fun () -> draw_arc 12 12 9 7 10 (-5000)) (fun () -> draw_ellipse 12 12 9 7));
check "angles repeat"
  (same (fun () -> draw_arc 12 12 9 7 3600000010 3600000100)
        (fun () -> draw_arc 12 12 9 7 10 100));;
