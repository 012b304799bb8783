(* Copying code copies no string, closure or mutable value, and merges none. *)

let check name holds = print_endline (name ^ (if holds then " ok" else " WRONG"));;

let label () = "abc";;
(label ()).[0] <- 'x';;
check "literal" (label () == label () && label () = "xbc" && label () != "xbc");;

let text = "abc" in text.[1] <- 'y'; check "changed" (text = "ayc" && text.[1] = 'y');;

let cell x = ref x and row x = [|x|];;
check "fresh" (cell 0 != cell 0 && row 0 != row 0);;

let both x = (x, x);;
let (a, b) = both (ref 0) in incr a; check "shared" (!b = 1);;

let closures n =
  let f x = x + n and all = ref [] in
  for i = 1 to 2 do all := f :: !all done;
  !all;;
match closures (random.int 5) with
  [f; g] -> check "closure" (f == g && f = g)
| _ -> ();;

let keep f x = (f, x);;
let n = random.int 5 in
let kept = keep (fun x -> x + n) in
check "argument" (fst (kept 1) == fst (kept 2));;
