(* Matching, step 2: what each answer to one test leaves of the rows. *)

(* The rows that can still match when the position's code is between [lowest] and [highest]. They
   keep their order, and demand nothing more of that position. *)
type outcome = {lowest : int; highest : int; remaining : match_demands.row list};;

(* [split spend position rows] gives ascending, disjoint outcomes for the codes that some row
   names, and the rows left for all other codes. It reports its work to [spend]. *)
value split :
  (int -> unit) -> match_demands.position -> match_demands.row list ->
  outcome list * match_demands.row list;;
