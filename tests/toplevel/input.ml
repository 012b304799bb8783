(* A phrase reads the lines that follow its own. *)
let name = read_line ();; let n = read_int ();;
not a phrase;; "
42
name, n;;
exit 3;;
"not reached";;
