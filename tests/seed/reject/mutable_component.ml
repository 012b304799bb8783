type t = C of int * mutable int;;
