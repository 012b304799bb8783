(* What the actions and the callers of a parser from [zinc yacc] can ask. A place is an offset in
   the input, counted from 0, and an end is exclusive. *)

(* A syntax error that no rule recovers from. An action may raise it too, to begin a recovery. It is
   not the exception of the same name in [stream]. *)
exception Parse_error;;

(* In an action, the place of its rule: the start of the first symbol and the end of the last. An
   empty rule starts and ends where the symbol before it ends. In [parse_error], the place of the
   token that was refused. *)
value symbol_start : unit -> int
and symbol_end : unit -> int;;

(* In an action, the place of the nth symbol of its rule, counting from 1. *)
value rhs_start : int -> int
and rhs_end : int -> int;;

(* Does nothing. At a syntax error a parser calls the function of this name that its header defines,
   or else this one. *)
value parse_error : string -> unit;;

(* The place of the latest syntax error: that of the refused token, or of the rule whose action
   raised [Parse_error], or the last lexeme if the lexer raised it. These and the next two answer in
   [parse_error], in the actions that follow it, and after an entry has raised [Parse_error]. They
   raise [Invalid_argument] if there has been no such error. *)
value error_start : unit -> int
and error_end : unit -> int;;

(* The name of the token that was refused; [None] if an action or the lexer raised the error. *)
value unexpected_token : unit -> string option;;

(* The names of all the tokens that the parser would have taken in its place, in the order of their
   declaration; [[]] if no token was refused. *)
value expected_tokens : unit -> string list;;

(* After an entry has raised an exception: was a token with this constructor read and not yet
   shifted? The constructor's argument is ignored. *)
value is_current_lookahead : 'a -> bool;;

(* Lets go of the values that were on the stack at the latest error. Nothing else outlives a parse,
   and the answers above stay the same. *)
value clear_parser : unit -> unit;;

(* Whether the parses that begin from now on print each step on standard error. Gives the previous
   setting. *)
value set_trace : bool -> bool;;
