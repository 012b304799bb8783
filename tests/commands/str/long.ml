(* Texts and patterns on which a quadratic or a recursive matcher would not finish. *)
#open "str";;

let n = int_of_string sys.command_line.(1);;
let copies count s = concat (list_of_vect (make_vect count s));;
let a's = make_string n 'a';;

let expect name wanted actual =
  if wanted <> actual then (printf.printf "%s: %d, not %d\n" name actual wanted; exit 1);;

let outcome search pattern text start =
  try search (regexp pattern) text start with Not_found -> -1;;
let length pattern text = if string_match (regexp pattern) text 0 then match_end () else -1;;

do_list
  (fun pattern ->
     expect pattern (-1) (outcome search_forward pattern a's 0);
     expect pattern (-1) (outcome search_backward pattern a's n);
     expect pattern (n + 1) (length pattern (a's ^ "b")))
  ["\\(a*\\)*b"; "\\(a+\\)+b"; "\\(a\\|aa\\)*b"; "a*a*a*b"; ".*b"; "a.*b"; "\\(a\\|c\\)*b"];;

expect "late" (n + 1) (outcome search_forward "\\(a\\|aa\\)*b" (a's ^ "cab") 0);;
expect "early" 1 (outcome search_backward "a\\(a\\|aa\\)*b" ("aabc" ^ a's) n);;
expect "last round" (n - 1) (let _ = length "\\(a\\|b\\)*" a's in group_beginning 1);;
expect "reference" (n + 1) (length "\\(a\\)\\(a\\|b\\)*\\1c" (a's ^ "c"));;
expect "reference, many ways" (-1) (length "\\(a*\\)*b\\1" (make_string 40 'a'));;
expect "reference, no empty round" (-1) (length "\\(a\\|aa\\)*b\\1" (make_string 200 'a'));;

expect "replace" (2 * n) (string_length (global_replace (regexp "a") "\\0\\0" a's));;
expect "empty matches" (2 * n + 1) (string_length (global_replace (regexp "x*") "-" a's));;
expect "split" n (list_length (split (regexp ",") (copies n "a,")));;
expect "join" (2 * n - 1) (string_length (join "," (split (regexp "") a's)));;

let m = n / 4;;
expect "literal" m (length (make_string m 'a') a's);;
expect "nested" 1 (length (copies m "\\(" ^ "a" ^ copies m "\\)") a's);;
expect "nested loops" 3 (length (copies m "\\(" ^ "a" ^ copies m "\\)*") "aaab");;
expect "alternatives" 1 (length (copies m "b\\|" ^ "a") a's);;
expect "options" 20 (length (copies m "a?" ^ "aaaaa") (make_string 20 'a' ^ "b"));;
print_string "done";;
