type t = C of {size : int};;
