(* Krivine's machine, which calls by name. *)

(* The application that an argument comes from, if it comes from one. *)
type site == location.t option;;

type instruction =
    Access of int
  | Push of code * site                 (* an argument, unevaluated *)
  | Grab
  (* Marks. Calling by name, only the operands of primitives and tests need them. *)
  | Reduce of code * site               (* an argument, evaluated first *)
  (* Constants and recursion, which the report leaves out. *)
  | Quote of datum
  | Prim1 of term.unary * location.t
  | Prim2 of term.binary * location.t
  | Branch of code * location.t
  | Rec of code list
  | Fail of location.t
and code == instruction listing.code
and datum == instruction linked_env.datum;;

value run : runner.settings -> term.program -> runner.outcome;;

(* The same machine, with another instruction to pass an argument. *)
value run_passing :
  (code -> site -> instruction) -> runner.settings -> term.program -> runner.outcome;;
