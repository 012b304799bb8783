let f (g : (int * string) list -> (int * string) list -> (int * string) list ->
           (int * string) list -> (int * string) vect) = 0;;
let g a b c d = [1, "a"] @ a @ b @ c @ d;;
f g;;
