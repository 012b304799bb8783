(* Calls with too few and too many arguments go through routines that are not shown. *)
let rec choose n =
  if n > 0 then choose (n - 1) else if n < 0 then (fun a -> a) else raise Exit;;
let rec add a b = if a > 0 then add (a - 1) b else 1 + choose b 1;;
let table = [|add 3|];;
let rec last n = if n > 0 then last (n - 1) else table.(0) 2 + 1;;
let rec jumps n = if n > 0 then jumps (n - 1) else last 1;;
jumps 5;;
