(* Abbreviations are equal when what they stand for is, whatever their arguments. *)
type 'a ignored == int and 'a same == 'a;;
type 'a twice == 'a * 'a and action == int -> int;;
let convert (x : string ignored) = (x : bool ignored);;
let keep (x : 'a) = (x : 'a same);;
let swap ((a, b) : 'a twice) = (b, a : 'a twice);;
let apply (f : action) = f 1;;
type tree = Node of forest and forest == tree list;;
let rec size (Node children) = it_list (fun n t -> n + size t) 1 children;;
do_list (fun n -> print_int n; print_newline ())
  [convert 1; keep 2; fst (swap (0, 3)); apply (fun n -> n + 3); size (Node [Node []; Node []])];;
