(* Qualified names, interfaces, #open, and the order in which modules start. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
print_endline "main";;
let (n : effect.t) = 0;;

let c = tally.new ();;
let first = tally.bump c in
ints [first; (try tally.bump c with tally.Full n -> 10 * n); !tally.total];;
ints [tally.prefix +! 1 2; tally.area (shape.Rectangle (2, 3)); tally.size "four"];;
ints (list.rev :: rev [1; 2]);;

(* Labels of a module that is not open; and a variable named like that module. *)
let s = {shape.width = 1; shape.inner = shape.Line 5};;
let cell = ref s;;
s.shape.width <- s.shape.width + 1;;
let shape = 3 in
match s with
  {shape.inner = shape.Line n} -> ints [n; !cell.shape.width; shape; tally.area shape.Dot]
| _ -> ();;

(* With a label in scope, the dot after a value selects a field. *)
type wrapper = {total : int; style : shape.style};;
let tally = {total = 8; style = s} in ints [tally.total; tally.style.shape.width];;

(* [shape] is now a label too, but [width] is not: so it still names the module. *)
type framed = {shape : int};;
ints [s.shape.width; {shape = 6}.shape];;

let name = "main's";;
#open "ground";;
#open "tally";;
print_endline (concat [name; " "; main.name; " "; hidden; " "; rev]);;
ints [1 +! 1];;
