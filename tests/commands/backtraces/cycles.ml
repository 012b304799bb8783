(* Deep stacks, which collections have walked. *)
let size = int_of_string sys.command_line.(2);;
let bottom () = gc.minor (); raise Exit;;
let rec down n = if n = 0 then bottom () else 1 + down (n - 1);;
let rec ping n = if n = 0 then bottom () else 1 + pong 3 (n - 1)
and pong k n =
  if k > 0 then 1 + pong (k - 1) n
  else 2 + ping n;;
let rec wander n seed =
  let next = (seed * 1103515245 + 12345) mod 2147483648 in
  if n = 0 then bottom ()
  else if next land 65536 = 0 then 1 + wander (n - 1) next
  else 2 + wander (n - 1) next;;
let rec endless n = 1 + endless (n + 1);;
match sys.command_line.(1) with
  "down" -> down size | "ping" -> ping size | "wander" -> wander size 1 | _ -> endless 0;;
