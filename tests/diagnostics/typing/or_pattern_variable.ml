type t = A of int | B of int;;
let get = function A n | B n -> n;;
