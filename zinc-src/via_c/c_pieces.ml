#open "c_flow";;

let most_weight = 600;;

(* Each pass takes a loop to lie in one piece, and marks its head if it does not. *)
let cut blocks =
  let count = vect_length blocks and ways_in = predecessors blocks in
  let begins = map_vect (fun b -> b.arrival <> Jumped_to) blocks in
  let first = make_vect count 0 and total = make_vect count 0 and changed = ref true in
  let is_reached_from_outside b from = first.(from) != first.(b) in
  while !changed do
    for b = 0 to count - 1 do
      let earlier = find_all (fun from -> from < b) ways_in.(b) in
      if not begins.(b) then begin
        first.(b) <- first.(hd earlier);
        begins.(b) <-
          exists (is_reached_from_outside b) earlier || total.(first.(b)) > most_weight
      end;
      if begins.(b) then (first.(b) <- b; total.(b) <- 0);
      total.(first.(b)) <- total.(first.(b)) + weight blocks.(b)
    done;
    changed := false;
    for b = 0 to count - 1 do
      if not begins.(b) && exists (is_reached_from_outside b) ways_in.(b) then
        (begins.(b) <- true; changed := true)
    done
  done;
  first;;
