(* What an action's text shows that it cannot do, so that an engine need not prepare for it. *)

type t =
  Passes_on  (* it is [$1], in a rule of one nonterminal *)
| Builds  (* it calls nothing, so it neither asks for positions nor raises *)
| Any;;

(* Never [Builds]: in ZINC the spelling of a name does not show that it is a constructor. *)
value in_zinc : grammar.rule -> t;;

value in_ocaml : grammar.rule -> t;;
