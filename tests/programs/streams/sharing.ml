(* Who consumes what, and how often a component is evaluated. *)
let show l = do_list (fun n -> print_int n; print_char ' ') l; print_string "\n";;
let tr n = print_string ("<" ^ string_of_int n ^ ">"); n;;
let rec drain = function [< 'x; drain r >] -> x :: r | [< >] -> [];;
let rec list_of s = try let (x, rest) = stream_get s in x :: list_of rest with Parse_failure -> [];;

(* Readers at every level of a nest see one another. *)
let a = [< '1; '2; '3 >];;
let b = [< a; '4; '5; '6 >];;
let c = [< b; '7 >];;
show (rev (it_list (fun l s -> stream_next s :: l) [] [c; a; b; b; c; b; c]));;
show (drain a @ drain b @ drain c);;

(* stream_get consumes nothing, even through splices, and evaluates nothing twice. *)
let inner = [< 'tr 2; 'tr 3 >];;
let s = [< 'tr 1; [< inner; 'tr 4 >]; 'tr 5; [< 'tr 6 >] >];;
show (list_of s); show (list_of s); show (list_of inner); show (drain s); show (drain inner);;

let n = ref 0;;
let s = stream_from (fun () -> incr n; if !n > 3 then raise End_of_file else tr !n);;
let (_, rest) = stream_get s in show (drain s); show (drain rest);;

(* A component that raises is tried again. *)
let ready = ref false;;
let s = [< '(if !ready then 1 else raise Exit); '2 >];;
(try show (drain s) with Exit -> ready := true); show (drain s);;

(* An element stays if the function of do_stream gives up on it. *)
let s = [< '1; '2; '3 >];;
do_stream (fun x -> if x = 2 then raise Parse_failure) s; show (drain s);;
