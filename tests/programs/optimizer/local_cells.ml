(* Blocks that become variables, and near misses that must not. *)
let show n = print_int n; print_char ' ';;

(* A read keeps its place among the writes. *)
let ordered n = let r = ref n in let old = !r in (r := !r * 2; !r) + !r * 100 + (incr r; old);;
show (ordered 3);;
let pair n = let r = ref n in (!r, (incr r; !r), !r);;
let (a, b, c) = pair 1 in show a; show b; show c;;

(* A handler sees the last write, though the raise comes from an operation or a callee. *)
let handled v f =
  let r = ref 0 in
  (try r := 1; r := !r + v.(5) with Invalid_argument _ -> show !r);
  (try r := 2; r := !r + 10 / vect_length v with Division_by_zero -> show !r);
  (try r := 3; f (); r := 4 with Exit -> show !r);;
handled [||] (fun () -> raise Exit);;

(* Captured, stored, returned, compared. *)
let counter () = let r = ref 0 in fun () -> incr r; !r;;
let next = counter () in show (next ()); show (next ());;
let stored () = let r = ref 0 in let l = [r; r] in do_list incr l; !r;;
let same () = let r = ref 0 and s = ref 0 in if r == s then 1 else if r = s then 2 else 3;;
show (stored ()); show (same ());;

(* A closure keeps what was read, and each turn has a new cell. *)
let snapshots () =
  let l = ref [] and total = ref 0 in
  for i = 1 to 3 do
    let fresh = ref 0 in
    fresh := !fresh + i; total := !total + !fresh;
    let now = !total in l := (fun () -> now) :: !l
  done;
  !l;;
do_list (fun f -> show (f ())) (snapshots ());;

(* A cell that holds a function, or another cell. *)
let changing n = let f = ref (fun x -> x + n) in if n > 1 then f := (fun x -> x * n); !f 10;;
show (changing 1); show (changing 2);;
let boxes () = let a = ref 1 and b = ref 2 in let p = ref a in p := b; incr !p; !a * 10 + !b;;
show (boxes ());;

type point = {mutable x : int; y : int; mutable z : int};;
let record () =
  let p = {x = (show 1; 1); y = (show 2; 2); z = (show 3; 3)} in
  while p.x < 5 do p.x <- p.x + p.y; p.z <- p.z * 2 done;
  p.x * 100 + p.z;;
show (record ());;

(* The bounds of a loop, and the arguments of a jump, are read once. *)
let bounds () = let n = ref 3 and k = ref 0 in for i = 1 to !n do incr n; incr k done; !k;;
let rec jump a b = let r = ref a in if a > 3 then a * 10 + b else jump (incr r; !r) !r;;
show (bounds ()); show (jump 0 0);;
print_newline ();;
