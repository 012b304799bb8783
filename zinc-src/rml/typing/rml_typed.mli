(* A module after type checking: names are resolved, and every binding is a variable of its own. *)

(* [id] is unique in the module. *)
type variable = {variable_name : string; id : int; variable_type : rml_types.t};;

type pattern = {pattern_form : pattern_form; pattern_at : location.t}
and pattern_form =
    Any
  | Bind of pattern * variable          (* a plain variable is an alias of [Any] *)
  | Equal_to of rml_ast.literal
  | Components of pattern list
  | Constructed of rml_types.constructor * pattern list;;

(* Expressions only build data. *)
type expr =
    Local of variable
  | Global of rml_types.path            (* of this module, of another, or a standard relation *)
  | Literal of rml_ast.literal
  | Tuple of expr list
  | Construct of rml_types.constructor * expr list;;

(* A type here may hold links, which are final. *)
type goal = {goal_form : goal_form; goal_at : location.t}
and goal_form =
    Call of call
  | Equal of expr * expr * rml_types.t  (* compares in RML 2, and unifies in RML 1 *)
  | Let of pattern * expr               (* also RML 1's [x = e], where [x] is new *)
  | Exists of variable
  | Not of goal list
  | Probe of rml_types.path * expr list (* the debugger's: see [rml_fol.Probe] *)
and call =
  {callee : expr;                       (* a [Local] or a [Global] *)
   arguments : expr list;
   results : pattern list;
   argument_types : rml_types.t list;
   result_types : rml_types.t list};;

type clause =
  {inputs : pattern list;
   premises : goal list;
   outputs : expr list option;          (* [None] is [=> fail] *)
   conclusion_at : location.t};;

type relation =
  {relation_path : rml_types.path;
   input_types : rml_types.t list;
   output_types : rml_types.t list;
   clauses : clause list;
   relation_at : location.t};;

type definition =
    Val of rml_types.global * expr
  | Relations of relation list;;        (* that call each other *)

type t =
  {dialect : rml_ast.dialect;
   exported : rml_types.interface;
   private_types : rml_types.declaration list;  (* those of the body, completed ones included *)
   definitions : definition list};;     (* each uses only itself and earlier ones *)
