(* Small functions are inlined, [map] is specialised, and [walk] becomes a loop. *)
let check n =
  if n > 2 then failwith "too big";
  n;;
let twice n =
  2 * check n;;
let total l =
  let rec walk sum = function
      [] -> sum
    | row :: rest ->
        walk (sum + hd (map (fun n ->
          1 + twice n) row)) rest in
  1 + walk 0 l;;
print_int (total [[1]; [3; 2; 1]]);;
