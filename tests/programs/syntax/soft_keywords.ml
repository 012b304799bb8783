(* The words of the report's notation stay ordinary names. *)
let show n = print_int n; print_newline ();;
let extend x = show x and extensible x = show (x + 1) and t = 1;;
extend t;;
extensible t;;
extend (t + 2);;
let extend c = print_char c; print_newline ();;
extend '"';;

extensible type 'a shape = Dot of 'a;;
extend 'a shape with Pair of 'a * 'a | Nothing;;
extensible type ('a, 'b) event;;
extend ('a, 'b) event with | Both of 'a * 'b;;
show (match Pair (3, 4) with Dot n -> n | Pair (a, b) -> a * b | _ -> 0);;
show (match Both (5, "") with Both (n, _) -> n | _ -> 0);;
