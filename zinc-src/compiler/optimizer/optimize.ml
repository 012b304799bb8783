(* The optimiser's passes, in order. *)

let passes =
  [("aliases", lambda_aliases.program)];;

let names = map fst passes;;

let program watch p =
  it_list (fun p (name, pass) -> let result = pass p in watch name result; result) p passes;;
