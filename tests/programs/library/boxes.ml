(* The parts of format that go beyond plain boxes. *)
#open "format";;
set_margin 30;;
printf "max_indent %d@." (get_max_indent ());;
let cell s = print_tab (); print_string s;;
open_tbox (); set_tab (); print_string "name    "; set_tab (); print_string "age";
cell "ann"; cell "31"; cell "bob"; print_tbreak 2 0; print_string "4"; close_tbox ();
print_newline ();;
let bar () = print_if_newline (); print_string "| ";;
open_hovbox 0; print_string "a"; print_space (); bar (); print_string "b"; force_newline (); bar ();
print_string "c"; print_newline ();;
printf "@[<v>%s@[<v 2>deep@,inside@]@]@." (make_string 21 '.');;
printf "@[<v 25>a@,b@]@.";;
printf "@[<2>one@;two@\nthree@]@?"; printf "@[<h>%5s@ %%@]@." "x";;
print_string "discarded"; set_margin 40; print_string "kept"; print_newline ();;
close_box (); set_max_boxes 2; open_hbox (); let over = over_max_boxes () in
print_string "hidden"; close_box (); print_bool over; print_newline ();;
let refused f = try f (); "accepted" with Invalid_argument message -> message;;
do_list (fun f -> io.print_endline (refused f))
  [(fun () -> printf "@x"); (fun () -> printf "@"); (fun () -> printf "@[<wide 2>");
   (fun () -> printf "@;<1 2")];;
