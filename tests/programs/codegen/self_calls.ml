(* A tail call of a function to itself overwrites parameters that other arguments still need. *)
let say s x = print_string s; x;;
let show n = print_int n; print_newline ();;

let rec rotate n a b c = if n = 0 then a * 100 + b * 10 + c else rotate (n - 1) b c a;;
show (rotate 4 1 2 3);;

let rec fibonacci a b n = if n = 0 then a else fibonacci b (a + b) (n - 1);;
show (fibonacci 0 1 50);;

let rec total sum = function [] -> sum | x :: rest -> total (sum + x) rest;;
show (total 0 [1; 2; 3; 4]);;

(* Effects keep their order, even where another order would save a move. *)
let rec noisy a b n =
  if n = 0 then a + b else noisy (say "a" (a + b + n)) (say "b" a) (say "n" (n - 1));;
show (noisy 1 2 2);;

let cell = ref 0;;
let rec reads a b = if a > 0 then a * 10 + b else reads (incr cell; !cell + b) !cell;;
show (reads 0 5);;

(* Closures keep the values of their own turn. *)
let rec gather n later = if n = 0 then later else gather (n - 1) ((fun () -> n) :: later);;
do_list (fun f -> print_int (f ())) (gather 3 []); print_newline ();;

let rec retry n tries = try 10 / n + tries with Division_by_zero -> retry (n + 1) (tries + 100);;
show (retry 0 0);;

let captured step =
  let rec count n sum = if n = 0 then sum else count (n - 1) (sum + step) in
  count 20000000 0;;
show (captured 2);;

let rec forever x = forever x;;
let spin () = while true do () done;;
if vect_length sys.command_line > 9 then (spin (); forever 0);;
