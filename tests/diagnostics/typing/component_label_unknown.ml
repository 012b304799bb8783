type t = Box of {width : int; height : int};;
let f (Box {widht = w}) = w;;
