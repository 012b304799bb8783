let total (rows : (string * int list) list) = list_length rows;;
let rows = ["a", [1.5]];;
total rows;;
