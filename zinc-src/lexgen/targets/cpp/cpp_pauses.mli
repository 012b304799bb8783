(* The code that lets a call of a rule stop for want of input, and go on when it is made again. *)

(* Rules that jump to one another, and so share a function. *)
type group = {
  stem : string;
  unique : string;
  is_fed : bool;  (* the lexer has [pieces] *)
  rules : (int * cpp_rules.parameter list) list
};;

(* The members that the group's slots need for this. *)
value slots : group -> string;;

(* The statements of a rule's public function that note which call this is. *)
value entry : group -> int -> string;;

(* The statements that have the tables finish a match of a rule. *)
value finishing : group -> int -> string;;

(* What the group's function needs besides, where no statement leads into it. *)
value resuming : group -> string;;

(* A rule's parameters as the arguments of a call that takes them over. *)
value forwarded : string -> string -> string
and all_forwarded : cpp_rules.parameter list -> string;;
