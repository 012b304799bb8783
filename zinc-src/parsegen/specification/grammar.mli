(* A grammar whose names are resolved and checked. Symbols and rules are numbered from 0, and only
   what the file says is here: the automaton adds the hidden rules and the end marker. *)

type symbol = Terminal of int | Nonterminal of int;;

type associativity = Left | Right | Nonassoc;;

(* One precedence line. A higher rank binds tighter. *)
type level = {rank : int; associativity : associativity; level_place : location.t};;

(* A type of the host language, without its angle brackets. *)
type host_type = {type_text : string; type_place : location.t};;

type terminal = {
  terminal_name : string;
  terminal_place : location.t;  (* its declaration, or else its first mention *)
  is_token : bool;  (* it has a constructor: false for [error], and for a name meant for [%prec] *)
  ends_input : bool;  (* a token named EOF, or numbered 0: it serves as the end marker too *)
  carries : host_type option;  (* even one that is no token, and so never comes, may have a type *)
  terminal_level : level option
};;

type nonterminal = {
  nonterminal_name : string;
  nonterminal_place : location.t;  (* the name of its first group *)
  declared_type : host_type option;
  inside : int option  (* for an action between symbols, the nonterminal of its group *)
};;

(* A [$n] in an action: n, and the bytes that it takes in the body. *)
type reference = {position : int; offset : int; width : int};;

type rule = {
  left : int;
  right : symbol vect;
  right_places : location.t vect;
  rule_place : location.t;  (* its symbols, or its action if it has none *)
  rule_level : level option;
  prec : (int * location.t) option;  (* the terminal after [%prec] *)
  action : host_code.block;
  references : reference list;  (* from left to right *)
  (* [$n] counts the first [seen] of these: all of [right], or else, for an action between symbols,
     those that precede it in its rule. *)
  visible : symbol vect;
  seen : int
};;

type t = {
  file : source.t;
  header : host_code.block list;
  trailer : host_code.block option;
  terminals : terminal vect;  (* [error], then the others in the order of their first mention *)
  nonterminals : nonterminal vect;
  rules : rule vect;  (* in the order of the file; an action between symbols precedes its rule *)
  entries : int list
};;
