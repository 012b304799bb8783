let f (g : (int * string) list -> (string * bool) vect -> int option) = g [] [||];;
let g (a : (int * string) list) (b : (string * char) vect) = Some 1;;
f g;;
