(* A lexer specification, as it is read. Named expressions are already expanded. *)

(* Text in the host language. *)
type code = {
  body : string;
  braces : location.t;  (* from the opening brace to the closing one *)
  open_phrase : bool  (* it holds a token, and the last one is not [;;] *)
};;

type clause = {pattern : regexp.t; pattern_at : location.t; action : code};;

type rule = {
  rule_name : regexp.name;
  parameters : regexp.name list;
  signature : location.t option;  (* C++: what stands between the name and [=] *)
  shortest : bool;
  clauses : clause list
};;

type dialect = Ocamllex | Camllex;;

type t = {
  dialect : dialect;
  header : code option;
  cpp_struct : location.t option;  (* [struct NAME { MEMBERS }], after the header *)
  refill : code option;
  rules : rule list;
  trailer : code option
};;
