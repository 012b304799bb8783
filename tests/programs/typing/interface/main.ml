#open "store";;
let table = put (key 1, "one") empty;;
print_endline (get (key 1) table);;
print_endline (try get (key 2) table with Missing k -> string_of_int (narrowed (number k)));;
log := ["logged"];;
print_endline (hd !log);;
print_endline (try fail_privately (); "none" with Missing _ -> "public" | _ -> "private");;
