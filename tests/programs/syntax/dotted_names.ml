(* [m.x] in expressions, patterns and types. *)
let show n = print_int n; print_newline ();;
show (list.list_length [1; 2]);;
show (int.prefix * 6 7);;
show (match builtin.Some 1 with builtin.Some n -> n | builtin.None -> 0);;
show (let builtin.Some two = Some 2 in two);;
let size (q : int queue.t) = queue.length q;;
show (size (queue.new ()));;
show (try queue.take (queue.new ()) with queue.Empty -> 9);;
type holder = {hd : int};;
let list = {hd = 7};;
show list.hd;;
show (list.list_length [0]);;
