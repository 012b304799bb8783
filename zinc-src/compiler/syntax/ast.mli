(* The syntax tree. The parser knows no scopes, so it leaves two questions to the type checker:
   whether a name is a constructor or a variable, and whether [a.b] is a field or a qualified
   name. Operators, indexing and unary minus are applications of the names they stand for; lists
   are made of the constructors [builtin.::] and [builtin.[]], and unit is [builtin.()]. *)

type name = {qualifier : string option; base : string; name_at : location.t};;

type literal =
    Int of int
  | Float of string                     (* as written, with its sign *)
  | Char of char
  | String of string;;

type type_expr = {type_form : type_form; type_at : location.t}
and type_form =
    Type_variable of string
  | Type_arrow of type_expr * type_expr
  | Type_tuple of type_expr list
  | Type_apply of name * type_expr list
  | Type_row of (name * type_expr) list * name option;;         (* with its variable, if open *)

type pattern = {pattern_form : pattern_form; pattern_at : location.t}
and pattern_form =
    Match_any
  | Match_name of name                  (* a variable or a constant constructor *)
  | Match_literal of literal
  | Match_range of char * char
  | Match_tuple of pattern list
  | Match_construct of name * pattern
  | Match_record of (name * pattern) list
  | Match_row of (name * pattern) list * bool   (* true if it ends in [_] *)
  | Match_or of pattern * pattern
  | Match_alias of pattern * name
  | Match_constraint of pattern * type_expr;;

type direction = Up | Down;;

type expr = {form : form; at : location.t}
and form =
    Name of name
  | Literal of literal
  | Tuple of expr list
  | Vector of expr list
  | Record of (name * expr) list
  | Dot of expr * name
  | Set_field of expr * name * expr
  | Row_record of (name * expr) list    (* a record with inclusion *)
  | Row_field of expr * name            (* [e#label] *)
  | Set_variable of name * expr
  | Apply of expr * expr list           (* of a function or a constructor *)
  | Function of case list
  | Let of binding list * expr
  | Let_rec of binding list * expr
  | Match of expr * case list
  | Try of expr * case list
  | If of expr * expr * expr option
  | Sequence of expr * expr
  | While of expr * expr
  | For of name * expr * direction * expr * expr
  | Constraint of expr * type_expr
  | Stream of stream_item list
  | Parser of parser_case list          (* [match s with [< ... >]] applies one *)

(* One pattern for each curried argument; exactly one outside [fun]. *)
and case = {patterns : pattern list; guard : expr option; body : expr}

(* [let f x = e] binds [f] to a [Function]. *)
and binding = {bound : pattern; definition : expr}

and stream_item = Element of expr | Splice of expr

and parser_case = {components : component list; action : expr}
and component = Terminal of pattern | Nonterminal of expr * pattern | Rest of name;;

type field = {field_name : name; field_mutable : bool; field_type : type_expr};;

type arguments =
    No_argument
  (* [C of a * mutable b] has two components; [C of mutable a * b] and [C of (a * b)] have one. *)
  | Components of argument list
  | Labelled of field list
and argument = {argument_mutable : bool; argument_type : type_expr};;

type constructor = {constructor_name : name; arguments : arguments};;

type type_body =
    Abstract
  | Abbreviation of type_expr
  | Variant of constructor list
  | Extensible of constructor list
  | Fields of field list;;

type type_declaration = {type_name : name; parameters : name list; type_body : type_body};;

(* [primitive] holds the arity and the name. *)
type value_declaration =
  {value_name : name; value_type : type_expr; primitive : (int * string) option};;

type phrase = {phrase_form : phrase_form; phrase_at : location.t}
and phrase_form =
    Evaluate of expr
  | Define of binding list
  | Define_rec of binding list
  | Types of type_declaration list
  | Exceptions of constructor list
  | Extend of name list * name * constructor list     (* parameters, type, new constructors *)
  | Values of value_declaration list
  | Open of name
  | Close of name
  | Directory of string;;
