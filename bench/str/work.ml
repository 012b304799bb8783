(* Ordinary uses of regular expressions, in what ZINC and OCaml have in common. [run] adds a call of
   one of them. *)

let line n =
  "2026-03-" ^ string_of_int (10 + n mod 19) ^ " user" ^ string_of_int n
  ^ "@example.org asked for /docs/page.html and the server said "
  ^ (if n mod 50 = 0 then "error" else "fine") ^ " after " ^ string_of_int (n mod 997) ^ " ms\n";;

let rec lines low high =
  if low = high then line low
  else lines low ((low + high) / 2) ^ lines ((low + high) / 2 + 1) high;;

let text = lines 1 2000;;

let count pattern =
  let r = regexp pattern in
  let rec from start n =
    if (try search_forward r text start with Not_found -> -1) < 0 then n
    else from (match_end ()) (n + 1) in
  from 0 0;;

let literal () = count "error";;
let words () = count "[a-z]+";;
let alternatives () = count "server\\|client\\|page\\|error";;
let groups () = count "\\([a-z0-9]+\\)@\\([a-z]+\\)\\.\\([a-z]+\\)";;
let whole_lines () = count "^.*error.*$";;
let replacing () = string_length (global_replace (regexp "[0-9]+") "<\\0>" text);;
let splitting () = list_length (split (regexp "[ \n]+") text);;

let repeat work =
  let sum = ref 0 in
  for turn = 1 to 100 do sum := !sum + work () done;
  print_int !sum;;
