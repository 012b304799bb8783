(* Tables, binary searches and single tests, at and around their edges. *)
let row f all = do_list (fun x -> print_string (f x)) all; print_newline ();;

let sparse = function
    -4611686018427387904 -> "a" | -1000000 -> "b" | 0 -> "c" | 1 -> "d" | 2 -> "e" | 4 -> "f"
  | 1000 -> "g" | 1001 -> "h" | 1002 -> "i" | 99999 -> "j" | 4611686018427387903 -> "k"
  | _ -> ".";;
row sparse [min_int; min_int + 1; -1000000; -1; 0; 1; 2; 3; 4; 5; 999; 1000; 1001; 1002; 1003;
            99999; max_int - 1; max_int];;

let top = function
    4611686018427387901 -> "a" | 4611686018427387902 -> "b" | 4611686018427387903 -> "c"
  | _ -> ".";;
row top [min_int; min_int + 1; 0; max_int - 3; max_int - 2; max_int - 1; max_int];;

let class_of = function
    'a'..'z' | 'A'..'Z' -> "l" | '0'..'9' -> "d" | '\000' -> "0" | '\255' -> "f" | _ -> ".";;
row class_of
  ['\000'; '\001'; '/'; '0'; '9'; ':'; '@'; 'A'; 'Z'; '['; 'a'; 'z'; '{'; '\254'; '\255'];;

let upper_half = function '\128'..'\255' -> "y" | _ -> "n";;
row upper_half ['\000'; '\127'; '\128'; '\255'];;

type t = A | B of int | C | D of int * int;;
let all = [A; B 0; C; D (0, 0)];;
row (function A | C -> "k" | _ -> ".") all;;
row (function B _ | D _ -> "b" | _ -> ".") all;;
row (function D _ -> "d" | _ -> ".") all;;
row (function C -> "c" | _ -> ".") all;;
row (function A | B _ -> "1" | C | D _ -> "2") all;;

(* The subject is computed once, however many tests it takes. *)
let next = let n = ref 0 in fun () -> n := !n + 5000; !n;;
row (fun () -> match next () with 5000 -> "a" | 15000 -> "b" | 90000 -> "c" | 7 -> "d" | _ -> ".")
  [(); (); ()];;
