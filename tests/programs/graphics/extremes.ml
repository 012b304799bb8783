(* Huge and negative coordinates and sizes: nothing wraps, crashes or takes long. *)
#open "graphics";;

open_graph "8x6";;
let ink draw =
  clear_graph ();
  draw ();
  let count = ref 0 in
  for x = 0 to 7 do for y = 0 to 5 do if point_color x y <> white then incr count done done;
  !count;;
let show name draw = printf.printf "%s: %d\n" name (ink draw);;

show "16 bits" (fun () -> plot 65537 1; plot 4294967297 1; fill_rect 65536 0 4 4);
show "rectangle" (fun () -> fill_rect (-1) (-1) max_int max_int);
show "rectangle that ends before" (fun () -> fill_rect min_int 0 max_int 3);
show "diagonal" (fun () -> moveto min_int min_int; lineto max_int max_int);
show "level line" (fun () -> moveto max_int 2; lineto min_int 2);
show "half plane" (fun () -> fill_poly [|min_int, min_int; max_int, max_int; min_int, max_int|]);
show "disc" (fun () -> fill_circle 0 0 max_int);
show "circle around" (fun () -> draw_circle 0 0 max_int);
show "circle through" (fun () -> draw_circle 3 (-999999998) 1000000000);
show "angles" (fun () -> fill_arc 4 3 20 20 min_int max_int);
show "text" (fun () -> moveto (-600000) 0; draw_string (make_string 100000 `#`));
show "pen" (fun () -> set_line_width max_int; moveto 0 0; lineto 1 1);;

(* Every function, at every pair of extremes. Drawing in white must leave the window white. *)
let extremes = [min_int; -1; 3; max_int];;
let each f = do_list f extremes;;
let sprite = make_image [|[|white; transp|]; [|transp; white|]|] and copy = create_image 2 2;;
set_color white;
show "all pairs" (fun () ->
  each (fun x -> each (fun y ->
    plot x y; draw_image sprite x y; blit_image copy x y; sound x y;
    moveto x y; draw_string "far"; lineto 0 0;
    set_line_width x; draw_arc 3 3 y 3 x y;
    each (fun a -> each (fun b ->
      set_line_width a; moveto x y; lineto a b;
      set_line_width 0; draw_arc x y a b x b; fill_arc x y a b y a; fill_rect x y a b;
      fill_poly [|x, y; a, b; y, a|])))));;

let shape name make =
  print_string (name ^ ": ");
  try
    let rows = dump_image (make ()) in
    printf.printf "%d rows%s\n" (vect_length rows)
      (if rows = [||] then "" else " of " ^ string_of_int (vect_length rows.(0)))
  with Out_of_memory -> print_endline "Out_of_memory";;

shape "no rows" (fun () -> make_image [||]);
shape "empty rows" (fun () -> make_image [|[||]; [||]|]);
shape "negative width" (fun () -> create_image (-1) 2);
shape "negative height" (fun () -> get_image 0 0 2 min_int);
shape "far away" (fun () -> get_image max_int min_int 3 2);
shape "wide and empty" (fun () -> let i = get_image 0 0 max_int 0 in draw_image i max_int 0; i);
shape "tall and empty" (fun () -> create_image 0 max_int);
shape "overflowing" (fun () -> create_image 4294967296 4294967296);
shape "too large" (fun () -> get_image 0 0 500000 500000);;
