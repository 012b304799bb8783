let x = 1;;
(* outer (* inner *)
let y = 2;;
