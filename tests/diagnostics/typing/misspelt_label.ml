type point = {width : int; height : int};;
let f p = p.heigth;;
