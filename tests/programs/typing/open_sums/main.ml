extend 'b events.event with Pair of 'b * 'b | Stop;;
let first_stop = Stop;;
extend 'a events.event with Stop;;
extend exn with Halt of {code : int; reason : string};;
let describe = function
    Pair (a, b) -> a ^ b
  | Stop -> "stop"
  | other -> events.name other;;
do_list (fun e -> print_endline (describe e))
  [events.Start; events.Data "x"; Pair ("a", "b"); Stop; first_stop];;
print_endline (try raise (Halt {reason = "halt"; code = 1}) with Halt {reason = r} -> r);;
