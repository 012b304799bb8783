(* Prints how deep each endless recursion gets. The interpreters' frames are small at the recursive
   call, and another branch needs more words. *)
let levels = ref 0 and id = ref (fun (n : int) -> n);;
let deep name f =
  levels := 0;
  try let _ = f 1 in () with Out_of_memory -> printf.printf "%d %s\n" !levels name;;

let rec sum n = incr levels; n + sum (n + 1);;
deep "a sum" sum;;

let rec three n =
  incr levels;
  if n > 0 then 1 + three n else let a = !id n in let b = !id a in a + b + !id n;;
deep "three words" three;;

let rec four n =
  incr levels;
  if n > 0 then 1 + four n else let a = !id n and b = !id 2 and c = !id 3 in a + b + c + !id n;;
deep "four words" four;;

let rec five n =
  incr levels;
  if n > 0 then 1 + five n else
  let a = !id n and b = !id 2 and c = !id 3 and d = !id 4 in a + b + c + d + !id n;;
deep "five words" five;;
