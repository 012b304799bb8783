(* Channels across the edges of their buffers, and after closing. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

let system_error f = try let _ = f () in "none" with sys.Sys_error message -> message;;
let long = make_string 200000 'x';;
let out = open_out "lines";;
output_string out "a\r\n\n"; output_string out long; output_char out '\n'; output_string out "end";;
check "pos_out" (pos_out out = 200008 && out_channel_length out < 200008);;
close_out out; close_out out; flush out;;
let other = open_out "other";;
check "a closed channel is not a later one"
  (system_error (fun () -> output_char out 'x') = "Bad file descriptor" && pos_out other = 0);;

let source = open_in "lines";;
check "CR is kept" (input_line source = "a\r" && input_line source = "");;
check "input_scan_line" (input_scan_line source = 200001 && pos_in source = 4);;
check "a long line" (input_line source = long && input_scan_line source = -3);;
check "the last line"
  (input_line source = "end" && (try input_line source = "" with End_of_file -> true));;
check "input at the end" (input source (create_string 4) 0 4 = 0);;
seek_in source 1;;
check "seek_in"
  (input_char source = '\r' && in_channel_length source = 200008 && pos_in source = 2);;
seek_in source 4;;
let room = create_string 200000;;
really_input source room 0 200000;;
check "really_input"
  (room = long && (try really_input source room 0 5; false with End_of_file -> true));;
check "a bad position" (system_error (fun () -> seek_in source (-1)) = "Invalid argument");;
close_in source; close_in source;;
check "reading after closing" (system_error (fun () -> input_char source) = "Bad file descriptor");;

let reopened = ref 0;;
for i = 1 to 2000 do
  let c = open_in "lines" in reopened := !reopened + input_byte c; close_in c done;;
check "closing frees the descriptor" (!reopened = 2000 * 97);;
check "O_EXCL"
  (system_error (fun () -> open_out_gen [sys.O_WRONLY; sys.O_CREAT; sys.O_EXCL] 0o600 "lines")
                = "lines: File exists");;
check "a zero byte in a name" (system_error (fun () -> open_in "lines\000x") <> "none");;
check "a folder" (system_error (fun () -> input_char (open_in ".")) = "Is a directory");;
let descriptor = sys.open "lines" [sys.O_RDONLY] 0;;
check "descriptors" (input_char (open_descriptor_in descriptor) = 'a');;
sys.close descriptor;;
check "closing twice" (system_error (fun () -> sys.close descriptor) = "Bad file descriptor");;
check "system_command" (sys.system_command "exit 3" = 768);;
