(* Prints how deep each endless recursion gets. The optimiser merges a function of many variables
   into each. *)
let v = ref 1 and w = ref 1.0 and levels = ref 0;;
let ends n = incr levels; n = 0;;
let deep name f =
  levels := 0;
  try let _ = f (-1) in () with Out_of_memory -> printf.printf "%d %s\n" !levels name;;

let rec inlined_helper n =
  let step () =
    let a = !v + 1 in let b = a * !v in let c = b + !v in let d = c * !v in
    let e = d + !v in let f = e * !v in let g = f + !v in let h = g * !v in
    inlined_helper (n - 1 + (a + b + c + d + e + f + g + h) * 0) in
  if ends n then 0 else 1 + step ();;
deep "a helper that ends in the call" inlined_helper;;

let again = ref (fun (n : int) -> n);;
let one_more n k = let r = !again n in r + k;;
let inlined_tail_call n =
  if ends n then 0 else
  let a = !v + 1 in let b = a * !v in let c = b + !v in let d = c * !v in
  let e = d + !v in let f = e * !v in let g = f + !v in let h = g * !v in
  one_more (n - 1) (1 + (a + b + c + d + e + f + g + h) * 0);;
again := inlined_tail_call;;
deep "a caller that ends in the helper" inlined_tail_call;;

let rec loop n =
  if ends n then 0 else
  let a = !v + 1 in let b = a * !v in let c = b + !v in let d = c * !v in
  let e = d + !v in let f = e * !v in let g = f + !v in let h = g * !v in
  let rec go i = if i > 0 then go (i - 1) else 1 + loop (n - 1) in
  go ((a + b + c + d + e + f + g + h) land 1);;
deep "a loop" loop;;

let rec floats n =
  let step () =
    let a = !w +. 1. in let b = a *. !w in let c = b +. !w in let d = c *. !w in
    let e = d +. !w in let f = e *. !w in let g = f +. !w in let h = g *. !w in
    floats (n - 1 + int_of_float (a +. b +. c +. d +. e +. f +. g +. h) * 0) in
  if ends n then 0 else 1 + step ();;
deep "raw floats" floats;;

let next = ref succ;;
let rec calls n =
  let step () =
    let a = !next n in let b = !next a in let c = !next b in let d = !next c in let e = !next d in
    let f = !next e in let g = !next f in let h = !next g in let i = !next h in let j = !next i in
    calls (n - 1 + (a + b + c + d + e + f + g + h + i + j) * 0) in
  if ends n then 0 else 1 + step ();;
deep "variables that were saved for other calls" calls;;
