type t = Dot | Line of int | Rectangle of int * int
and style = {mutable width : int; inner : t};;
