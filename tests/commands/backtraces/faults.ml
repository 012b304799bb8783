(* Instructions and primitives that raise. *)
let zero = vect_length sys.command_line - 2;;
let fault = function
    "divide" -> 1 / zero
  | "vector" -> [|1|].(zero + 1)
  | "string" -> "a".[zero + 1] <- 'b'; 0
  | "equal" -> if (fun x -> x + zero) = succ then 0 else 1
  | "order" -> if (fun x -> x + zero) < succ then 0 else 1
  | "primitive" -> 1 + int_of_string "x"
  | "library" -> 1 + assoc zero [1, 1]
  | "stream" -> (function [< '1; '2 >] -> 0) [< '1; '3 >]
  | _ -> match zero with 1 -> 0;;
print_int (fault sys.command_line.(1));;
