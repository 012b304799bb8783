(* Blocks that are never built still evaluate their fields, in order and under the right handler. *)

let say text x = print_string text; x;;
let line n = print_char ' '; print_int n; print_newline ();;

let pair c other =
  let (a, _) = if c = 0 then (say "a" 1, say "b" 2) else if c = 1 then (3, 4) else other in a;;
for c = 0 to 2 do line (pair c (5, 6)) done;;

(* The handler covers the field, but not the case. *)
let lookup key =
  match (try Some (assoc key [(1, 10); (2, 0)], key) with Not_found -> None) with
    Some (0, _) -> raise Not_found
  | Some (data, key) -> data + key
  | None -> -1;;
for key = 1 to 3 do line (try lookup key with Not_found -> 99) done;;

let rec drain n =
  match (try if n = 0 then raise Exit else Some (n - 1) with Exit -> None) with
    Some left -> drain left
  | None -> 7;;
line (drain 30000000);;

type shape = Dot | Circle of int | Box of int * int;;
let area n other =
  match if n = 0 then Dot else if n = 1 then Box (n, 5) else if n = 2 then Circle 2 else other with
    Box (w, h) -> (fun () -> w * h)
  | _ -> (fun () -> 0);;
for n = 0 to 3 do print_int (area n (Box (2, 4)) ()) done; print_newline ();;

(* Exceptions of several sizes share one tag. *)
exception Two of int * int;;
let size n = match (if n = 0 then Two (n, 2) else Exit) with Two (_, b) -> b | _ -> 0;;
line (10 * size 0 + size 1);;

let divide a b = (a / b, a mod b);;
let digits n = let (q, r) = divide n 10 in q + r + snd (divide (say "n" n) 7);;
line (digits 59);;
