(* A call in tail position takes no stack. This one is in every kind of tail position at once, and
   its frame is wide enough to exhaust the stack long before the last turn if it were kept. *)
let rec spin a b c d e f g h i j k l m o p q r s t u v w x y z n =
  n = 0 || n > 0 &&
  begin
    let next = n - 1 in
    let rec again n = spin a b c d e f g h i j k l m o p q r s t u v w x y z n in
    ();
    match Some next with
      Some n when n >= 0 ->
        if n < 0 then false else if n >= 0 then
          try raise Exit with Exit -> (fun n -> n |> again) n
        else false
    | _ -> false
  end;;
print_endline (string_of_bool (spin 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 3000000));;
