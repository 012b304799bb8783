(* Decides where each live slot is: in its C variable, in the frame, or in both. A slot is saved
   only when a call or a collection comes, and only once; it is loaded only when it is read. *)

(* How many arguments a scheme may keep in registers. *)
value registers : int;;

(* [place blocks pieces], where [pieces] is from [c_pieces]. *)
value place : c_flow.t -> int vect -> c_placed.block vect;;
