(* Bad indexes, ranges and lengths raise, even at the ends of the integers. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;
let raised f = try let _ = f () in Exit with e -> e;;
let refuses name f = check (name ^ " refuses") (raised f = Invalid_argument name);;

let bad = [-1, 1; 0, -1; 0, 4; 4, 0; 3, 1; max_int, 1; 1, max_int; max_int, max_int; min_int, 0;
           min_int, min_int];;
let ranged name f =
  check name (for_all (fun (i, n) -> raised (fun () -> f i n) = Invalid_argument name) bad
              && raised (fun () -> f 3 0) = Exit);;
let s = "abc" and v = [|1; 2; 3|];;
ranged "sub_string" (sub_string s);;
ranged "fill_string" (fun i n -> fill_string s i n 'x');;
ranged "blit_string" (fun i n -> blit_string s i (create_string 9) 0 n);;
ranged "blit_string" (fun i n -> blit_string (create_string 9) 0 s i n);;
ranged "sub_vect" (sub_vect v);;
ranged "fill_vect" (fun i n -> fill_vect v i n 0);;
ranged "blit_vect" (fun i n -> blit_vect v i (make_vect 9 0) 0 n);;
ranged "blit_vect" (fun i n -> blit_vect (make_vect 9 0) 0 v i n);;
ranged "output" (output std_out s);;
ranged "input" (input std_in s);;
ranged "really_input" (really_input std_in s);;
ranged "add_sub_string" (buffer.add_sub_string (buffer.new 0) s);;
check "nothing was written" (s = "abc" && v = [|1; 2; 3|]);;
refuses "replace_string" (fun () -> replace_string s "xy" 2);;
refuses "replace_string" (fun () -> replace_string s "" max_int);;
refuses "index_char_from" (fun () -> index_char_from s 3 'a');;
refuses "rindex_char_from" (fun () -> rindex_char_from s (-1) 'a');;
refuses "make_matrix" (fun () -> make_matrix 0 (-1) 0);;
refuses "init_vect" (fun () -> init_vect (-1) succ);;
refuses "make_vect" (fun () -> make_vect (sys.max_vect_length + 1) 0);;
refuses "create_string" (fun () -> create_string max_int);;
refuses "make_string" (fun () -> make_string min_int 'a');;
refuses "hashtbl__new" (fun () -> hashtbl.new 0);;
check "too long for memory"
  (raised (fun () -> make_vect sys.max_vect_length 0) = Out_of_memory
   && raised (fun () -> create_string sys.max_string_length) = Out_of_memory);;
check "a search in the empty string"
  (raised (fun () -> index_char "" 'a') = Not_found
   && raised (fun () -> rindex_char "" 'a') = Not_found);;
let rec endless = "a" :: "b" :: "c" :: endless;;
check "a cyclic list is endless"
  (raised (fun () -> concat ("z" :: endless)) = Out_of_memory
   && raised (fun () -> vect_of_list endless) = Out_of_memory);;
check "formats that C would misread"
  (for_all (fun f -> raised (fun () -> format_int f 1) = Invalid_argument "format_int")
     ["%s"; "%n"; "%d%d"; "%*d"; "%"; ""; "%f"; "%1$d"; "\000%d"; "%99999999999d"]);;
refuses "format_float" (fun () -> format_float "%d" 1.0);;
check "formats with text"
  (format_int "<%5ld%%>" 7 = "<    7%>" && format_float "%.1f!" 2.0 = "2.0!");;
