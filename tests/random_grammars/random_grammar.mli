(* Small random grammars that ocamlyacc accepts. They have precedences, [%prec], [error], empty
   rules, several entries and often EOF. Many have conflicts, and some have useless or cyclic rules:
   the parser of a cyclic one may reduce for ever. *)

type rule = {left : string; right : string list; prec : string option};;

type t = {
  tokens : string list;  (* none carries a value *)
  levels : (string * string list) list;  (* "%left" or its like, and the names; loosest first *)
  entries : string list;
  rules : rule list
};;

(* The grammar of a seed. It seeds the module [random]. *)
value generate : int -> t;;

(* [text header action grammar] is the [.mly] file. [action] gives the code of a rule from its
   number, counted from 0; each rule has a line of its own. The entries have the type [unit]. *)
value text : string -> (int -> rule -> string) -> t -> string;;

(* [input grammar entry] is a random list of tokens: most are derived from the entry, and some are
   then damaged. *)
value input : t -> string -> string list;;
