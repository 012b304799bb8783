(* Opening and closing, geometries, fonts, and events when there is no window. *)
#open "graphics";;

let attempt f = try f (); "done" with Graphic_failure message -> message;;
let show f = print_endline (attempt f);;
let drop _ = ();;

open_graph "4x4";;
let image = make_image [|[|red; transp; 0x7123456|]|];;
do_vect (printf.printf "%d ") (dump_image image).(0);
blit_image image 0 0;
do_vect (printf.printf "%d ") (dump_image image).(0);
print_newline ();
close_graph ();;

let refused f = attempt f = "graphic screen not opened";;
printf.printf "closed: %b\n" (for_all refused
  [clear_graph; (fun () -> drop (size_x ())); (fun () -> drop (size_y ()));
   (fun () -> set_color red); (fun () -> plot 0 0); (fun () -> drop (point_color 0 0));
   (fun () -> lineto 1 1); (fun () -> set_line_width 2); (fun () -> fill_rect 0 0 0 0);
   (fun () -> fill_poly [||]); (fun () -> draw_arc 0 0 1 1 0 0); (fun () -> fill_arc 0 0 1 1 0 0);
   (fun () -> draw_ellipse 0 0 1 1); (fun () -> fill_ellipse 0 0 1 1);
   (fun () -> draw_circle 0 0 0); (fun () -> fill_circle 0 0 0); (fun () -> draw_char `a`);
   (fun () -> draw_string ""); (fun () -> drop (text_size "")); (fun () -> set_font "none");
   (fun () -> drop (make_image [||])); (fun () -> drop (dump_image image));
   (fun () -> draw_image image 0 0); (fun () -> drop (get_image 0 0 1 1));
   (fun () -> drop (create_image 1 1)); (fun () -> blit_image image 0 0);
   (fun () -> drop (wait_next_event [Poll])); (fun () -> drop (read_key ()));
   (fun () -> drop (key_pressed ())); (fun () -> drop (button_down ()));
   (fun () -> drop (mouse_pos ())); (fun () -> sound 440 10)]);
show (fun () ->
  close_graph (); set_text_size 9; moveto 3 (rgb 0 0 4);
  printf.printf "%d %d " (fst (current_point ())) (snd (current_point ())));;

do_list (fun geometry ->
  printf.printf "\"%s\": " geometry;
  show (fun () -> open_graph geometry; printf.printf "%d by %d, " (size_x ()) (size_y ()));
  close_graph ())
  ["30x20"; "  =30X20-0+-5"; "+10+10"; "30"; "x20"; ":0 30x20"; "30x"; "30x20+"; "30x20 "; "0x0";
   "16384x1"; "16385x1"; "9000x9000"; "99999999999999999999x1"];;

(* A second opening keeps the size and the pen. One after closing keeps nothing. *)
let pen () =
  let x, y = current_point () and before = point_color 5 5 in
  moveto 5 5; lineto 5 5;
  printf.printf "%d wide, at %d %d, %x then %x %x, font %d\n"
    (size_x ()) x y before (point_color 5 5) (point_color 6 6) (fst (text_size "a"));;
open_graph "30x20"; set_color red; set_line_width 3; set_font "9x15"; pen ();
open_graph "50x50"; pen ();
close_graph (); open_graph "50x50"; pen ();;

do_list (fun name ->
  printf.printf "%s: " name;
  show (fun () -> set_font name; let w, h = text_size "a\n" in printf.printf "%d by %d, " w h))
  ["10x20"; "FIXED"; "7x14bold"; "12x24"; "-misc-fixed-medium-r-normal--15-*"; "*-sony-*-16-*";
   "-*-helvetica-bold-r-*--18-*"; "-adobe-times-medium-r-normal--*-240-*"; "nonesuch"; "";
   "-*-nonesuch-*"];;

(* A letter with an accent, and one with a descender, on a ground that they leave alone. *)
set_font "fixed"; set_color red; fill_rect 0 0 50 50; set_color black;
moveto 0 0; draw_char `\233`; draw_string "p";
for y = 12 downto 0 do
  for x = 0 to 11 do print_char (assoc (point_color x y) [red, `.`; black, `#`]) done;
  print_newline ()
done;;

printf.printf "polls: %b\n"
  (wait_next_event [Key_pressed; Poll]
   = {mouse_x = 0; mouse_y = 0; button = false; keypressed = false; key = `\000`}
   && mouse_pos () = (0, 0) && not (button_down ()));
show (fun () -> drop (read_key ()));
show (fun () -> drop (wait_next_event []));
show (fun () -> drop (point_color 50 0));
show (fun () -> drop (point_color 0 (-1)));;
