let rec fib = fun n -> if n<2 then 1 else fib(n-1)+fib(n-2) in fib 26;;
