(* What a specification says in C++: the name of its struct, the signatures of its rules, and the
   jumps from rule to rule. Every function raises [diagnostic.Error] on what C++ cannot have. *)

(* What a lexer may ask for after its name: [struct Lexer : lines, inputs {}]. *)
type lexer_option = Lines | Inputs | Pieces;;

value option_names : (string * lexer_option) list;;

type lexer = {
  namespaces : string list;
  struct_name : string;
  options : lexer_option list;
  members : location.t option  (* between the braces *)
};;

value lexer_of : mll.t -> lexer;;

type parameter = {called : string; declared : location.t  (* without its default *)};;

type heading = {
  arguments : parameter list;
  parenthesised : location.t option;  (* all of them, as written *)
  result : location.t option
};;

value heading_of : mll.rule -> heading;;

(* [goto NAME(ARGUMENTS);] *)
type jump = {
  keyword : location.t;
  callee : location.t;
  opening_at : location.t;
  closing_at : location.t;
  destination : int  (* rules are numbered from 0 *)
};;

(* [jumps spec] finds the jumps of an action, in order. *)
value jumps : mll.t -> host_code.block -> jump list;;

(* Whether an action of a rule would mean the same as the body of a lambda, and is more than a
   constant. *)
type movable = Stays | Always_returns | Never_returns;;

value movable : heading -> host_code.block -> movable;;

(* Whether an action may run code that it does not show, through a function or a macro. *)
value may_call : host_code.block -> bool;;

(* The numbers of the rules, gathered so that no jump leaves a group. *)
value groups : mll.t -> int list list;;

(* Makes all the checks, and warns of calls that were probably meant as jumps. *)
value vet : (diagnostic.t -> unit) -> mll.t -> unit;;

value inside : host_code.block -> location.t
and text_of : location.t -> string;;
