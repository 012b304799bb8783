(* One application to four arguments. Compare the closures: zinc machine all arguments.ml *)
let f a b c d = a in
f 1 2 3 4;;
