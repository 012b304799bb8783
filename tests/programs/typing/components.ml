(* Labelled and mutable components. Labels are local to their constructor. *)
let show n = print_int n; print_newline ();;
type outer = {size : string};;
type envir =
    Empty
  | Regular of {size : int; mutable rest : envir}
  | Weird of {rest : envir; size : int}
  | Single of {mutable size : int};;
let rec total = function
    Empty -> 0
  | Regular {size = n; rest = r} -> n + total r
  | Weird {rest = r; _} -> total r
  | Single {size = n} -> n;;
let e = Regular {rest = Weird {size = 9; rest = Single {size = 2}}; size = 1};;
show (total e);;
show (string_length {size = "four"}.size);;
(match e with Regular {rest = r} -> r <- Single {size = 5} | _ -> ());;
show (total e);;
(match e with Regular {rest = Single {size = n}} -> n <- n + 1 | _ -> ());;
show (total e);;
show (match e with Regular ({size = 0} | {size = 1}) -> 1 | _ -> 0);;
show (match e with Regular (n, _) -> n | _ -> 0);;

type 'a chain = End | Cell of 'a * mutable 'a chain;;
let rec append last = function
    End -> ()
  | Cell (_, (End as tail)) -> tail <- last
  | Cell (_, tail) -> append last tail;;
let rec sum = function End -> 0 | Cell (n, rest) -> n + sum rest;;
let c = Cell (1, Cell (2, End));;
append (Cell (4, End)) c;;
show (sum c);;
