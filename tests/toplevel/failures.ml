(* A phrase that fails defines nothing, loses nothing, and does not disturb the next. *)
let x = 1;;
let x = 2 and y = failwith "no";;
x;;
y;;
let x = (1 + ;; x;;
let = "a;;b" (* ;; *) ;; x;;
let x = `ab`;; x;;
;;
type t = A and u = B of nothing;;
A;;
let r = ref [];;
r := [1]; 1 + "";;
r;;
r := ["kept"]; raise Exit;;
r;;
let rec deep n = 1 + deep n;;
deep 0;;
let (Some z) = (None : int option);;
z;;
nowhere__x;;
value absent : int -> int = 1 "absent";; absent 1;;
(`;`, ';', `"`, '"', "\";;", [< '`'` >]);;
x
