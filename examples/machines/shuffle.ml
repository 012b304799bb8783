(* Pairs the elements of two lists, and fails if their lengths differ: the function with which
   Cardelli explains pattern matching. Try: zinc machine fam --trace shuffle.ml *)
let rec shuffle = function
    ([], []) -> []
  | (x :: xs, y :: ys) -> (x, y) :: shuffle (xs, ys)
  | _ -> failwith "Shuffle";;

(shuffle ([1; 2], ["one"; "two"]),
 (try shuffle ([1; 2], ["one"]) with Failure "Shuffle" -> []));;
