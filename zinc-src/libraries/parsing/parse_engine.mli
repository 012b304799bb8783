(* Internal: what the parsers from [zinc yacc] call. It is no more safe than [obj]. Users keep
   generated files, so these values and the format of the tables stay as they are. *)

(* Internal: [create terminal_of names ends rules rows states actions parse_error] is a parser. *)
type 'token t;;
value create :
  ('token -> int) -> string vect -> int list -> string -> string vect -> string vect ->
  (parse_state.cell -> parse_state.cell) vect -> (string -> unit) -> 'token t;;

(* Internal: [parse parser state lexer buffer] runs it from the first state of an entry. *)
value parse : 'token t -> int -> (lexing.lexbuf -> 'token) -> lexing.lexbuf -> 'a;;

(* Internal: for actions. The value in a cell, the next cell, and the nth next. *)
value datum : parse_state.cell -> 'a
and below : parse_state.cell -> parse_state.cell
and down : parse_state.cell -> int -> parse_state.cell;;

(* Internal: [replace slot first last x] is the stack on which a nonterminal of value [x] stands for
   the cells from [first] to [last]; [push slot top x] is for an empty rule. *)
value replace : int -> parse_state.cell -> parse_state.cell -> 'a -> parse_state.cell
and push : int -> parse_state.cell -> 'a -> parse_state.cell;;

(* Internal: for a cell that holds another token than its rule has, which no parse brings about. *)
value wrong_token : unit -> 'a;;
