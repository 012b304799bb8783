(* Calls of one argument. Try: zinc machine all fib.ml *)
let rec fib n = if n < 2 then 1 else fib (n - 1) + fib (n - 2) in
fib 26;;
