(* The layout of a generated module, which is the same in ZINC and in OCaml:

     machinery
     header
     refill handler
     let rec rule parameters lexbuf =
       match automaton lexbuf with
       | 0 -> let x = capture in (action)
       | _ -> (action)
     ;;
     trailer

   The machinery, which is all that the generator writes for itself, comes before the header, where
   no name of the user's can change its meaning. With a refill handler the actions of a rule are a
   function of their own, which a resumed run comes back to. *)

(* What a target writes in its own way. *)
type parts = {
  preamble : unit -> unit;  (* the machinery and the header *)
  handler : host_code.block -> unit;  (* its whole definition *)
  let_rec : string;  (* before the first rule *)
  rule_body : int -> lexer_plan.t -> unit;  (* all that follows the parameters of that rule *)
  after_rules : unit -> unit
};;

(* Gives the text of the module. *)
value write : output_text.t -> parts -> mll.t -> lexer_plan.t list -> string;;

type clause_style = {
  last_is_default : bool;  (* the last case is [_] *)
  before_captures : int -> string;  (* what a clause does before it copies its captures *)
  between_captures : string;
  capture_text : int -> int -> captures.capture -> string  (* given its clause and its index *)
};;

(* The cases that run a rule's actions. *)
value write_clauses : output_text.t -> clause_style -> lexer_plan.t -> unit;;

value parameter_names : lexer_plan.t -> string list;;
