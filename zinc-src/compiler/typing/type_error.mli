(* The static rules that a program can break, and their wording. Unknown names are worded in
   [name_error], and types that disagree in [type_mismatch]. *)

type problem =
  (* Patterns *)
    Bound_twice of string * location.t
  | Variable_in_choice of string * types.t
  (* Constructors and records *)
  | Needs_argument of types.constructor
  | Takes_no_argument of types.constructor
  | Curried_constructor of types.constructor * int
  | Component_count of types.constructor * int
  | Unknown_component of types.constructor * string
  | Label_twice of string * location.t
  | Foreign_label of types.label * types.label * location.t     (* then the first one, and where *)
  | Missing_labels of string list
  | Immutable_field of types.label
  | Immutable_variable of string * types.t * location.t option
  (* Applications: the function, and how many arguments it takes and is given *)
  | Too_many_arguments of typed.expr * int * int
  | Not_a_function of typed.expr
  | Bad_conversion of string
  (* let rec *)
  | Recursive_pattern
  | Recursive_form
  | Recursive_part
  (* Declarations *)
  | Type_arity of namespace.declaration * int
  | Unbound_type_variable of string * string list
  | Variable_in_exception of string
  | Declared_twice of string * string * location.t              (* what it is, and its name *)
  | Cyclic_abbreviation of string
  | Not_extensible of namespace.declaration
  | Too_many_constructors of int
  | Value_in_implementation of string
  | Code_in_interface
  (* An implementation and its interface *)
  | Type_repeated of string
  | Type_implemented_twice of string
  | Implemented_arity of namespace.declaration * int
  | Not_as_declared of types.global * types.t
  | Weak_global of types.global
  | Too_large of int;;

value fail : type_env.t -> location.t -> problem -> 'a;;

(* Values that the interface declares and the implementation, which ends there, lacks. *)
value not_implemented : type_env.t -> location.t option -> types.global list -> 'a;;

type warning =
    Discarded of typed.expr
  | Hides of string * string * location.t                (* as [Declared_twice] *)
  | Constructor_named_as_type of string * string;;      (* the type, and its only constructor *)

value warn : type_env.t -> location.t -> warning -> unit;;
