(* Each case walks a lazy chain that nothing else needs, and must free it on the way. *)
type cell = {item : int; mutable next : cell option};;
let step c = match c.next with
    Some d -> d
  | None -> let d = {item = c.item + 1; next = None} in c.next <- Some d; d;;
let far = 20000;;
let live () = gc.full_major (); (gc.stat ()).gc.live_words;;
let before = ref 0 and kept = ref false;;
let weigh c = if live () - !before > far then kept := true; c.item;;
let rec skip c n = if n = 0 then weigh c else skip (step c) (n - 1);;
let hide x = hd (rev [x]);;
let case name walk =
  before := live ();
  kept := false;
  let result = hide walk {item = 1; next = None} in
  printf.printf "%s: %d, %s\n" name result (if !kept then "kept" else "freed");;

let skip_then_add c k = let n = skip c far in n + k;;
let item c = c.item;;

case "a field as argument" (fun c -> skip_then_add c c.item);;
case "an inlined accessor" (fun c -> let first = item c in let n = skip c far in n + first);;
case "a field as operand" (fun c -> skip c far + c.item);;
case "a field of a tuple" (fun c -> let (n, first) = hide (skip c far, c.item) in n + first);;

case "a captured argument" (fun c -> let k = hide 2 in hide (fun () -> skip_then_add c k) ());;
case "a captured operand" (fun c -> let k = hide 2 in hide (fun () -> skip c far + k) ());;
case "a loop in a closure" (fun c ->
  let a = hide 1 and b = hide 2 and d = hide 3 and e = hide 4 and limit = hide far in
  let walk () =
    let rec go c n = if n = limit then weigh c + a + b + d + e else go (step c) (n + 1) in
    go c 0 in
  hide walk ());;

let rec iterate f n x = if n = 0 then x else iterate f (n - 1) (f x);;
case "a specialised functional" (fun c ->
  let last = hide far in
  let advance d = if d.item = last then (let _ = weigh d in ()); step d in
  hide (fun () -> (iterate advance far c).item) ());;

case "a lifted group" (fun c ->
  let k = hide 2 in
  let rec go d n = if n = 0 then weigh d + k else go (step d) (n - 1)
  and start n = if n = 0 then go {item = 0; next = None} 0 else go c n in
  if hide true then start far else 1 + start 0);;

let guarded c = try skip c far with Not_found -> 0;;
case "another handler read it" (fun c ->
  let first = try hide 1 with Not_found -> c.item in
  let n = guarded c in
  n + first);;
case "its handler reads it" (fun c ->
  try let _ = skip c far in raise Not_found with Not_found -> c.item);;

(* The operands on the right fill more than 64 slots. *)
case "a wide frame" (fun c ->
  let x = hide 1 in
  let v =
    [|(let d = step c in skip_then_add d x);
      x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x;
      x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x;
      x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x|] in
  v.(0) + v.(72));;
