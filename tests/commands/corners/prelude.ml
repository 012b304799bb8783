(* Each of these prints its argument and a space. [t] also returns it, to show an order. *)
let i n = print_int n; print_string " " and s x = print_string x; print_string " ";;
let b x = s (string_of_bool x) and fl x = s (string_of_float x) and il l = do_list i l;;
let t n = i n; n;;

(* Prints how a call ends. *)
let ex f =
  s (try let _ = f () in "ok" with
       Failure m -> "F:" ^ m | Invalid_argument m -> "IA:" ^ m | sys__Sys_error m -> "SE:" ^ m
     | Not_found -> "NF" | Parse_failure -> "PF" | Parse_error -> "PE" | Match_failure _ -> "MF"
     | End_of_file -> "EOF" | Division_by_zero -> "DZ");;
