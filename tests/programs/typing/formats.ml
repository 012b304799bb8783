(* Where the expectation of a format reaches. *)
#open "printf";;
printf (if true then "%d\n" else "-%d\n") 1;;
printf (let unused = 0 in "%s\n") "let";;
printf (print_string "sequence "; "%c\n") 'c';;
let (f, n) = ("%b\n", 0 : (bool -> unit, out_channel, unit) format * int) in printf f (n = 0);;
let log format = printf format;;
log "%3d%% %-4s|\n" 50 "a";;
printf "%a %t\n" (fun out n -> output_string out (string_of_int n)) 7
  (fun out -> output_char out 't');;
type line == (int -> string, unit, string) format;;
print_endline (sprintf ("<%x>" : line) 255);;
print_endline "%i is only text here";;
