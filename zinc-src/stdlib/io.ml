(* A channel is a number that the runtime hands out. The standard ones are open from the start,
   under the numbers of their descriptors. *)

type in_channel == int and out_channel == int;;

let std_in = 0 and stdin = 0;;
let std_out = 1 and stdout = 1;;
let std_err = 2 and stderr = 2;;

let print_char c = output_char std_out c;;
let print_string s = output_string std_out s;;
let print_int n = output_string std_out (string_of_int n);;
let print_float x = output_string std_out (string_of_float x);;
let print_endline s = output_string std_out s; output_char std_out '\n';;
let print_newline () = output_char std_out '\n'; flush std_out;;

let prerr_char c = output_char std_err c;;
let prerr_string s = output_string std_err s;;
let prerr_int n = output_string std_err (string_of_int n);;
let prerr_float x = output_string std_err (string_of_float x);;
let prerr_endline s = output_string std_err s; output_char std_err '\n'; flush std_err;;

let read_line () = flush std_out; input_line std_in;;
let read_int () = int_of_string (read_line ());;
let read_float () = float_of_string (read_line ());;

let open_out_gen flags permissions name = open_descriptor_out (sys.open name flags permissions);;
let open_out name = open_out_gen [sys.O_WRONLY; sys.O_CREAT; sys.O_TRUNC] 0o666 name;;
let open_out_bin name = open_out name;;

let open_in_gen flags permissions name = open_descriptor_in (sys.open name flags permissions);;
let open_in name = open_in_gen [sys.O_RDONLY] 0 name;;
let open_in_bin name = open_in name;;

let output_compact_value channel x =
  try output_value channel x
  with Invalid_argument _ -> invalid_arg "output_compact_value: functional value";;
