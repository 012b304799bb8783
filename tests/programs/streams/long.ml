(* Long streams and deep splices take neither stack nor space, and linear time. *)
let count s = let n = ref 0 in do_stream (fun _ -> incr n) s; !n;;
let show n = print_int n; print_newline ();;
let live () = gc.full_major (); (gc.stat ()).gc.live_words;;

(* Reads a million elements, and says whether the heap has stayed small. *)
let steady name s =
  let before = live () in
  for i = 1 to 1000000 do let _ = stream_next s in () done;
  print_endline (name ^ (if live () - before < 10000 then " steady" else " grows"));
  show (stream_next s);;

let rec from n = [< 'n; from (n + 1) >];;
let rec blocks n = [< [< 'n; 'n >]; blocks (n + 1) >];;
let rec keep p = function [< 'x; s >] -> if p x then [< 'x; keep p s >] else [< keep p s >];;
let held = from 0;;
steady "from" (from 0);;
steady "blocks" (blocks 0);;
steady "held" [< '0; held >];;
steady "first of two" [< from 0; '0 >];;
steady "tail" (snd (stream_get (from 0)));;
show (stream_next (keep (fun n -> n > 1000000) (from 0)));;

let rec left n = if n = 0 then [< >] else [< left (n - 1); 'n >];;
show (count (left 500000));;
let rec buried n = if n = 0 then left 100000 else [< buried (n - 1); [< >] >];;
show (count (buried 100000));;
let rec pushed n s = if n = 0 then s else pushed (n - 1) [< 'n; s >];;
show (count (pushed 500000 [< >]));;

(* Actions are in tail position. *)
let rec skip n = function [< 'x; s >] -> if x = n then x else skip n s;;
show (skip 11000000 (from 0));;
