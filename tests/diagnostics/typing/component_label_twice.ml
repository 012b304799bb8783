type t = Box of {size : int; size : int};;
