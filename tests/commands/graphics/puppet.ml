(* Obeys one command on each line of its input, and answers each with a line. *)
#open "graphics";;

let describe s =
  printf.sprintf "%d %d %b %b %d" s.mouse_x s.mouse_y s.button s.keypressed (int_of_char s.key);;

let scene () =
  for i = 0 to 19 do
    set_color (rgb (12 * i) (255 - 9 * i) (37 * i mod 256));
    set_line_width (i mod 4); moveto (10 * i) 0; lineto (199 - 7 * i) 149;
    fill_arc (10 * i) 40 9 14 0 (18 * i)
  done;
  moveto 20 100; draw_string "Caf\233";;

(* Every frame is the same, and is drawn slowly, so a window that shows any other flickers. *)
let frame erase =
  erase ();
  set_color blue;
  for x = 20 to 119 do for y = 20 to 119 do plot x y done done;;

let rub_out () = set_color white; fill_rect 20 20 100 100;;

let until_key step = while not (key_pressed ()) do step () done; let _ = read_key () in ();;

(* Says when the wait is about to begin. *)
let wait events = print_endline "waiting"; flush std_out; describe (wait_next_event events);;

let fork_and_wait () =
  if unix.fork () = 0 then exit 0;
  let _ = unix.wait () in
  try let _ = unix.wait () in "another child" with unix.Unix_error _ -> "no more children";;

let obey = function
  | "open" -> open_graph " 200x150+30+40"; "ok"
  | "close" -> close_graph (); "ok"
  | "scene" -> scene (); "ok"
  | "frame" -> frame clear_graph; "ok"
  | "animate" -> until_key (fun () -> frame clear_graph); "ok"
  | "animate by rubbing" -> until_key (fun () -> frame rub_out); "ok"
  | "compute" -> clear_graph (); scene (); while true do () done; ""
  | "draw for ever" -> while true do plot 0 0 done; ""
  | "size" -> printf.sprintf "%d %d" (size_x ()) (size_y ())
  | "corner" -> set_color red; plot (size_x () - 1) (size_y () - 1); "ok"
  | "sound" -> sound 440 10; "ok"
  | "fork" -> fork_and_wait ()
  | "poll" -> describe (wait_next_event [Poll; Key_pressed])
  | "key" -> wait [Key_pressed]
  | "down" -> wait [Button_down]
  | "up" -> wait [Button_up]
  | "motion" -> wait [Mouse_motion]
  | other -> failwith other;;

sys.catch_break true;
try
  while true do
    let command = read_line () in
    print_endline (try obey command with Graphic_failure cause -> cause | sys.Break -> "break")
  done
with End_of_file -> ();;
