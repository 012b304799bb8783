(* An RML file as it is written, in either dialect. The parser has turned operators into calls of
   the standard relations, and lists into [cons] and [nil]; whether a bare name is a constructor is
   left to the type checker. *)

(* RML 1 is the thesis's appendix A. *)
type dialect = Rml1 | Rml2;;

type name = {text : string; name_at : location.t};;

(* [Standard] is for what the parser writes itself, which no definition of the user's can hide. *)
type qualifier = Bare | Inside of name | Standard;;
type path = {qualifier : qualifier; base : name};;

type literal = Int of int | Real of string | Char of char | String of string;;

type ty = {ty_form : ty_form; ty_at : location.t}
and ty_form =
    Ty_variable of name                 (* with its one or two quotes *)
  | Ty_named of path * ty list
  | Ty_product of ty list               (* two or more *)
  | Ty_relation of ty list * ty list;;

(* In patterns and expressions, the list after a path is [None] where the path stands alone. *)
type pattern = {pattern_form : pattern_form; pattern_at : location.t}
and pattern_form =
    Any
  | Match_literal of literal
  | Match_path of path * pattern list option
  | Match_tuple of pattern list         (* none, or two or more *)
  | Alias of name * pattern;;

type expr = {expr_form : expr_form; expr_at : location.t}
and expr_form =
    Literal of literal
  | Path of path * expr list option
  | Tuple of expr list;;

type goal = {goal_form : goal_form; goal_at : location.t}
and goal_form =
    Call of path * expr list * pattern list
  | Equal of name * expr
  | Let of pattern * expr               (* RML 2 *)
  | Exists of name                      (* RML 1 *)
  | Not of goal list;;

type clause =
  {premises : goal list;
   concluded : name;
   inputs : pattern list;
   outputs : expr list option;          (* [None] is [=> fail] *)
   conclusion_at : location.t};;

type relation = {relation_name : name; annotation : ty option; clauses : clause list};;

type head = {type_name : name; parameters : name list};;
type alias = {alias_head : head; expansion : ty};;
type datatype = {data_head : head; constructors : (name * ty list) list};;

type declaration =
    With of string * location.t
  | Aliases of alias list
  | Datatypes of datatype list * alias list     (* and those of its [withtype] *)
  (* These two are for interfaces only. Their flags say [eqtype] and [relation]. *)
  | Abstract of head * bool
  | Specification of name * ty * bool
  (* And these two for bodies. *)
  | Val of name * expr
  | Relations of relation list;;

type interface = {module_name : name; specified : declaration list};;

type file = {interface : interface; body : declaration list};;
