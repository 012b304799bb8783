(* Pattern matching: its code, and its warnings. The steps are [match_demands], [match_split],
   [match_automaton] and [match_code]. *)

(* [translate] is called once, when the patterns' variables are known to the context. *)
type clause = {heads : typed.pattern list; has_guard : bool; translate : unit -> match_code.arm};;

(* What happens when no clause matches. *)
type failure =
    (* [Match_failure], and a warning if it can happen. *)
    Complain of lower_messages.construct
  | Continue of lambda.t;;              (* this code, which binds nothing *)

value compile :
  lower_context.t -> location.t -> match_demands.subject list -> clause list -> failure ->
  lambda.t;;

(* A clause of one pattern and no guard. *)
value simple_clause : typed.pattern -> (unit -> lambda.t) -> clause;;

(* Whether matching the pattern later would make no difference: it cannot fail, and reads nothing
   mutable. *)
value can_wait : typed.pattern -> bool;;
