(* Data and functions that refer to each other. *)
let show n = print_int n; print_newline ();;

let cycle a b = let rec l = a :: m and m = b :: l in l;;
do_list show (let l = cycle 1 2 in [hd l; hd (tl l); hd (tl (tl l))]);;

type node = {mutable count : int; self : node; bump : int -> int};;
let make step =
  let rec n = {count = 0; self = n; bump = add}
  and add k = n.count <- n.count + k * step; n.self.count in
  n;;
let n = make 3;;
show (n.bump 1); show (n.self.bump 2);;
print_endline (string_of_bool (n.self == n));;

let rec counted =
  let calls = ref 0 in fun k -> incr calls; if k = 0 then !calls else counted (k - 1);;
show (counted 4);;

let rec knot = let hidden = ref [knot] in fun k -> if k = 0 then 7 else hd !hidden (k - 1);;
show (knot 3);;
