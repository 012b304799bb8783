(* A call in tail position takes no stack. Here it is made from under a wide frame, which would
   exhaust the stack long before the last turn if it were kept. *)
let rec spin n a b c d e f g h i j k l m o p q r s t u v w x y z =
  let again n = spin n a b c d e f g h i j k l m o p q r s t u v w x y z in
  again |> step n
and step n again =
  n = 0 || n > 0 &&
  begin
    let next = n - 1 in
    let rec local n = again n in
    ();
    match Some next with
      None -> false
    | Some n when n >= 0 -> if true then try raise Exit with Exit -> (fun n -> local n) n else false
    | Some _ -> false
  end;;
print_endline (string_of_bool (spin 3000000 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0));;
