(* '"' *)
let hidden = 1;;
(* '"' *)
let x = 1;;
