(* A grammar file as it is written, before its names are resolved. *)

(* The language of the code and the types. *)
type host = Zinc | Ocaml;;

(* A quoted literal counts as a name, spelt with its quotes. *)
type name = {spelling : string; written_at : location.t};;

type action = {code : host_code.block; dollars : grammar.reference list};;

(* What [%token] or a precedence line says of the names that follow it. *)
type role = Constructor | Operator of grammar.associativity;;

type declaration =
  | Header of host_code.block
  (* The keyword's place comes second. With each name: whether the number 0 follows it. *)
  | Terminals of role * location.t * grammar.host_type option * (name * bool) list
  | Types of grammar.host_type * name list
  | Entries of name list;;

type item = Symbol of name | Between of action;;

(* [precs] has the name after each [%prec]. *)
type rule = {items : item list; precs : name list; final : action};;

type group = {defined : name; alternatives : rule list};;

type t = {
  declarations : declaration list;
  mark : location.t;  (* the first [%%] *)
  groups : group list;
  ending : host_code.block option
};;
