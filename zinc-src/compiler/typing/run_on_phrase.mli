(* A phrase that lacks its [;;] runs on into the next, which is read as further arguments:

     let marks = [12; 15; 19]
     print_int (sum marks);;

   That is good syntax, and may lead to any type error. The sign of it is an argument at the very
   start of a line. *)

(* Adds advice to an error in this phrase, if the error concerns such an argument. *)
value explain : ast.phrase -> diagnostic.t -> diagnostic.t;;
