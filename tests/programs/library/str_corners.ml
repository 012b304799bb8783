(* The corners of [str] that its conformance cases leave out. *)
#open "str";;

let say f =
  print_endline
    (try f () with
     | Not_found -> "Not_found"
     | Failure text -> "Failure " ^ text
     | Invalid_argument text -> "Invalid_argument " ^ text);;

let first compile (pattern, text) =
  print_string (string_for_read pattern ^ " -> ");
  say (fun () ->
    let _ = search_forward (compile pattern) text 0 in string_for_read (matched_string text));;

do_list (first regexp)
  ["a\\|ab", "abc"; "a*\\(ab\\)?", "aab x"; "a+?", "b"; "*a", "*a"; "^*", "*"; "\\(+\\|?\\)", "?";
   "a^b$c", "a^b$c"; "^^", "^"; "[]-a]+", "\\]^_a"; "[a-]+", "b-a"; "[c-a]", "abc"; "[^c-a]", "\n";
   "[a-c-e]+", "abcde-"; "[\\n]+", "\n\\n"; "\000+", "a\000\000"; "\\(a\\)\\|b\\1", "b";
   "\\(a\\1?\\)+", "aaaaaab"; "\\(a*\\)*b\\1c", "aabac"; "\\(\\)\\1*x", "x";
   "\\(", ""; "\\)", ""; "[a", ""; "[]", ""; "[a-", ""; "a\\", ""; "\\1\\(a\\)", ""];;
do_list (first regexp_case_fold)
  ["\233+", "\201\233"; "\215", "\247"; "[^a]", "Aab"; "\\(ab\\)\\1", "aBAb"; "a+", "Aa"];;
first regexp ("a+", "Aa");;

(* A pattern that is changed afterwards is another pattern. *)
let changing = make_string 1 'x';;
first regexp (changing, "xy"); changing.[0] <- 'y'; first regexp (changing, "xy");;

let a = regexp "a" and empty = regexp "b*";;
do_list (fun at -> printf.printf "%b " (string_match empty "ab" at)) [-1; 2; 3; max_int];;
do_list (fun at -> say (fun () -> string_of_int (search_backward empty "ab" at))) [-1; 2; 3];;
do_list (fun n -> say (fun () -> string_of_int (group_end n))) [-1; 0; 1; 10];;
say (fun () -> matched_string "");;

do_list say
  [(fun () -> global_replace empty "-" "abc");
   (fun () -> replace_first empty "-" "abc");
   (fun () -> global_replace a "\\5\\x\\\\\\0" "bab");
   (fun () -> global_replace a "\\" "b");
   (fun () -> global_replace a "\\" "a");
   (fun () -> global_substitute a (fun _ -> global_replace empty "+" "xxb") "1a2a3");
   (fun () -> substitute_first a (fun _ -> raise Not_found) "a");
   (fun () -> join "|" (split empty "abbcd"));
   (fun () -> join "|" (bounded_split a "a1a2a3" min_int));
   (fun () -> join "|" (bounded_split a "a1a2a3" 2));
   (fun () ->
     concat [first_chars "abc" 1; string_before "abc" 2; string_after "abc" 2; last_chars "abc" 3]);
   (fun () -> last_chars "abc" 4);
   (fun () -> string_after "abc" min_int);
   (fun () -> format "%d%s" 1 "x")];;
