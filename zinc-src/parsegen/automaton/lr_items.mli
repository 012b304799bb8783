(* The grammar with its hidden parts, and its items. An item is a rule with a dot among its symbols.
   The items of a rule have consecutive numbers, so adding 1 moves the dot over a symbol.

   After the grammar's rules comes a hidden one for each entry, whose only symbol is that entry.
   After the grammar's terminals comes the end marker, on which the hidden rules are reduced. *)

type t = {
  grammar : grammar.t;
  end_marker : int;
  rights : grammar.symbol vect vect;  (* by rule, hidden ones included *)
  first_item : int vect;  (* by rule *)
  rules_of : int list vect;  (* by nonterminal, in increasing order *)
  nullable : bool vect;  (* by nonterminal: it derives the empty input *)
  rule_of : int vect;  (* by item *)
  after_dot : grammar.symbol option vect;
  rest_nullable : bool vect  (* by item: all that follows the dot is nullable *)
};;

value of_grammar : grammar.t -> t;;

value is_hidden : t -> int -> bool;;

(* The item that ends a rule. *)
value last_item : t -> int -> int;;

(* Of an item: how many symbols precede the dot, and those that follow it. *)
value dot : t -> int -> int
and rest : t -> int -> grammar.symbol list;;

(* [deriving grammar allowed] tells, by nonterminal, whether it derives some input that is made of
   allowed terminals only. *)
value deriving : grammar.t -> (int -> bool) -> bool vect;;
