(* Keywords among names. A branch for each byte of a keyword is hard to predict. So a C++ lexer runs
   to the end of the name, and then looks its first bytes up in a table, to learn which state the
   automaton would have reached. *)

(* How many bytes of a name are looked up, at most. *)
value key_length : int;;

type t = {
  names : int;  (* the state that loops on the bytes of a name *)
  letters : charset.t;  (* those bytes *)
  firsts : automaton.edge list;  (* the edges that the lookup replaces *)
  folded : bool;  (* every byte of a key has the bit 0x20 set, which joins the two cases *)
  words : (string * int) list;  (* keys and their states. Other names behave as [names] does *)
  hash : perfect_hash.t  (* of those keys, in their order *)
};;

(* The lookup for the names that begin in a state, if it has enough keywords to gain by one. *)
value find : automaton.t -> int -> t option;;

(* The edges of a state, less the given bytes and the end of the input. *)
value exits : charset.t -> automaton.state -> automaton.edge list;;
