(* A closure is a pair of code and the whole environment in which it was made. *)

#open "heap";;
#open "operations";;

let close x c e = Closure (Pair (closure x.memory c e));;

let show v = picture.datum (fun (Pair (c, _)) -> listing.closure_at c) v;;

let show_env e = picture.series do_chain show e;;
