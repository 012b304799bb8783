(* The tree after type checking: every name is resolved, and every expression has its type. *)

(* A local variable; [id] is unique in the module. *)
type variable = {variable_name : string; id : int; mutable assigned : bool};;

type pattern = {pattern_form : pattern_form; pattern_type : types.t; pattern_at : location.t}
and pattern_form =
    Any
  | Bind of pattern * variable          (* an alias; a plain variable is an alias of [Any] *)
  | Equal_to of ast.literal
  | Within of char * char               (* the lower bound first *)
  | Components of pattern list          (* a tuple *)
  (* Several components, labelled or not, are matched as one tuple: by [Components], by [Any], or
     by aliases and choices of those. *)
  | Constructed of types.constructor * pattern option
  | Fields of (types.label * pattern) list      (* at least one, in order of declaration *)
  | Row_fields of (string * pattern) list       (* sorted by label *)
  | Either of pattern * pattern;;

type expr = {form : form; expr_type : types.t; at : location.t}
and form =
    Local of variable
  | Global of types.global              (* [expr_type] is the instance used *)
  | Literal of ast.literal
  | Tuple of expr list
  (* Several components, labelled or not, are given as one expression of a tuple type. A bare
     constructor that needs an argument has become a [Function]. *)
  | Construct of types.constructor * expr option
  | Vector of expr list
  | Record of (types.label * expr) list (* in order of declaration *)
  | Field of expr * types.label
  | Set_field of expr * types.label * expr
  | Row_record of (string * expr) list  (* sorted by label *)
  | Row_field of expr * string
  | Set_variable of variable * expr     (* one that a pattern bound to a mutable place *)
  | Apply of expr * expr list
  | Function of case list
  | Let of binding list * expr
  | Let_rec of (variable * expr) list * expr    (* right sides are of the forms allowed *)
  | Match of expr * case list
  | Try of expr * case list
  | If of expr * expr * expr
  | Sequence of expr * expr
  | While of expr * expr
  | For of variable * expr * ast.direction * expr * expr
  | Stream of stream_item list
  | Parser of parser_case list
and case = {patterns : pattern list; guard : expr option; body : expr}
and binding = {bound : pattern; definition : expr}
and stream_item = Element of expr | Splice of expr
and parser_case = {steps : step list; action : expr}
and step = Terminal of pattern | Nonterminal of expr * pattern | Rest of variable;;

(* A definition binds local variables, and lists the global that each becomes. Later phrases refer
   to the globals; the right sides of a [Define_rec] refer to the variables. *)
type phrase =
    Evaluate of expr
  | Define of binding list * (variable * types.path) list
  | Define_rec of (variable * expr) list * (variable * types.path) list;;

(* How values of a type are held, as far as is known. *)
type kind = Immediate | Floating | Text | Unknown;;

type implementation =
  {unit_name : string;
   mutable phrases : phrase list;       (* those not yet lowered *)
   (* Each global that other modules can name, with the definition that stands for it. The first
      path has stamp 0, which no definition has. *)
   exports : (types.path * types.global) list;
   defined : namespace.item list;       (* all, exported or not; the latest first *)
   (* Looks through links and abbreviations. [Immediate] covers integers, characters and types
      whose constructors are all constant. *)
   kind_of : types.t -> kind;
   (* The types of the first parameter and of the result, if the type is that of a function. *)
   split_arrow : types.t -> (types.t * types.t) option;
   (* The known labels of a record with inclusion, sorted, and whether it can have no others. *)
   labels_of : types.t -> string list * bool;
   (* The shape (docs/internals/bytecode.md) of a constructor of an open sum. *)
   shape_of : types.constructor -> string};;
