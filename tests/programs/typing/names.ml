(* Which definition a name means. *)
let show n = print_int n; print_newline ();;

(* A constructor beats a variable, even an earlier one of this module, until it is out of sight. *)
let Empty = 1;;
#open "queue";;
show (try raise Empty with queue.Empty -> 2);;
#close "queue";;
show Empty;;

(* The four name spaces are apart. *)
type same = {same : int};;
let same = {same = 3};;
show (same : same).same;;

(* Lists, unit and conditions keep their own types when the names are taken. *)
type 'a list = Nil and unit = Unit and bool = Yes;;
show (if 1 < 2 then list_length [(); begin end; (); ()] else 0);;

(* A default module can be closed, and is still there by name. *)
#close "int";;
show (int_of_float (2.0 + 3.0));;
show (int.succ 5);;
#open "int";;

(* The bounds of a loop are outside the scope of its index. *)
let i = 7 in for i = i to i do show i done;;

(* A variable in a constraint belongs to one phrase, which may generalise it. *)
let first (x : 'a) (_ : 'a) = x;;
let twice (n : 'a) = 2 * n;;
show (twice (first 4 0) + string_length (first "" "unused"));;

(* A stream pattern may bind a name again, and each component sees the one before. *)
let plus n = function [< 'm >] -> n + m;;
show (match [< '4; '5 >] with [< 'n; (plus n) n >] -> n);;
