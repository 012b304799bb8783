(* A stack is a list, newest first, and its length. *)

type 'a t = {mutable elements : 'a list; mutable count : int};;

let new () = {elements = []; count = 0};;

let push x s = s.elements <- x :: s.elements; s.count <- s.count + 1;;

let pop s =
  match s.elements with
  | [] -> raise Empty
  | x :: older -> s.elements <- older; s.count <- s.count - 1; x;;

let clear s = s.elements <- []; s.count <- 0;;

let length s = s.count;;

let iter f s = do_list f s.elements;;
