extensible type t = {x : int};;
