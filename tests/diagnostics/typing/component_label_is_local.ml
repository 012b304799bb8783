type t = Box of {width : int; height : int};;
let f (Box b) = b.width;;
