(* A lexer specification, as it is read. Named expressions are already expanded. *)

(* A language that is no ML brings its own readers, each from the offset where its piece begins. *)
type readers = {
  blanks_at : source.t -> int -> int;  (* gives the offset after blanks and comments *)
  escape_at : string -> int -> (int * int) option;  (* a character's byte, and the offset after *)
  block_at : source.t -> int -> host_code.block;
  signature_at : source.t -> int -> location.t;
  struct_at : source.t -> int -> location.t
};;

(* The language of the blocks of code. *)
type host = Ml of host_code.syntax | Foreign of readers;;

type clause = {
  at_line_start : bool;  (* it begins with [^] *)
  pattern : regexp.t;  (* of the lexeme *)
  context : regexp.t option;  (* what must follow the lexeme: the part after [/] *)
  pattern_at : location.t;  (* of all three *)
  action : host_code.block
};;

type rule = {
  rule_name : regexp.name;
  parameters : regexp.name list;
  signature : location.t option;  (* C++: what stands between the name and [=] *)
  shortest : bool;
  clauses : clause list;  (* with those of another rule in the place of each [@other] *)
  own_clauses : clause list;  (* those that are written in this rule *)
  is_included : bool  (* some rule names it after [@] *)
};;

type dialect = Ocamllex | Camllex;;

type t = {
  dialect : dialect;
  header : host_code.block option;
  cpp_struct : location.t option;  (* [struct NAME { MEMBERS }], after the header *)
  refill : host_code.block option;
  rules : rule list;
  trailer : host_code.block option
};;
