(* Handlers that work, and then raise the exception again. *)
exception Code of int;;
exception Wide of int * int * int * string;;
exception Wrapped of exn;;
type 'a outcome = Done of 'a | Failed of exn;;
let hidden f = let cell = ref [f] in hd !cell;;
let rec deep e n = if n = 0 then (if e then raise Not_found else raise (Code (hidden 7))) else
  1 + deep e (n - 1);;
let rec other n = if n = 0 then raise Not_found else 1 + other (n - 1);;
let log = hidden (fun e -> printf.printf "%b\n" (e = Exit));;
let busy () = for i = 1 to 200 do try print_int (other i) with e -> log e done; gc.full_major ();;
let finally f last = let result = try f () with e -> last (); raise e in last (); result;;
let pass_on = hidden (fun e -> gc.minor (); gc.full_major (); 1 + raise e);;
let attempt = hidden (fun f -> try Done (1 + f ()) with e -> Failed e);;
let rec layers n = if n = 0 then deep false 3 else try 1 + layers (n - 1) with e -> log e; raise e;;
let rec within n = try 1 + deep true 3 with e -> if n > 0 then inside (n - 1); raise e
and inside n = try print_int (within n) with Not_found -> ();;
let rec wide n = if n = 0 then raise (Wide (1, 2, 3, hidden "a long text: 1")) else 1 + wide (n - 1);;
print_int (match sys.command_line.(1) with
  "logging" -> (try deep false 3 with Exit -> 0 | e -> printf.printf "at %d\n" 3; raise e)
| "busy" -> (try deep true 3 with e -> busy (); raise e)
| "finally" -> 1 + hidden finally (fun () -> 1 + deep true 3) busy
| "helper" -> (try deep false 3 with e -> 1 + pass_on e)
| "twice" -> (try deep false 3 with e -> (try print_int (pass_on e) with _ -> ()); raise e)
| "stored" -> (match attempt (fun () -> deep false 3) with
                 Done n -> n
               | Failed e -> busy (); raise e)
| "wrapped" -> (try hidden (fun () -> try deep false 3 with e -> raise (Wrapped e)) ()
                with Wrapped e -> raise e)
| "layers" -> layers 200000
| "within" -> within 200
| "guard" -> (try wide 3 with Wide (a, b, c, _) when a * b + b * c > c * c + a * a -> 0)
| "text" -> (try wide 3 with Wide (_, _, _, "a long text: 2") -> 0)
| "afresh" -> (try deep true 3 with e -> log e; raise Not_found)
| _ -> (try deep false 3 with e -> log e; 1 + pass_on (Code (hidden 7))));;
