(* a.b is a field when a is a value and b a label in scope, and otherwise a qualified name. *)
let show n = print_int n; print_newline ();;

show shape.unit.shape.width;;
let s = {shape.width = 3; shape.height = 4; shape.inner = Some shape.unit};;
s.shape.height <- s.shape.height + 1;;
show s.shape__height;;
show !shape.count;;
shape.count := !shape.count + 1;;
show !(shape.count);;
show shape.sizes.(1);;
show (shape.prefix +++ s s);;
show (match shape.Tall 7 with shape.Tall n -> n | shape.Square -> 0);;
show (try raise shape.Flat with shape.Flat -> 8);;
let boxed = ref s;;
show !boxed.shape.width;;

(* A variable named like a module hides it only before a label. *)
type tally = {count : int};;
let shape = {count = 9};;
show shape.count;;
show shape.sizes.(0);;
show !shape__count;;
show (list_length (map.iter (fun _ _ -> ()) (map.empty compare); map succ [1; 2]));;
