(* a 12" record *)
let x = 1;;
