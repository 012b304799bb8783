type t = Box of {width : int; height : int};;
let b = Box {width = 1};;
