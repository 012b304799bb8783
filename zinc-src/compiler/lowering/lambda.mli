(* The untyped language between the two halves of the compiler. Patterns, constructors and records
   are gone; functions still nest. Operands and arguments are evaluated right to left, and a
   function after its arguments. *)

(* [id] is unique in the module, and each variable is bound once. An [unboxed] one holds a raw
   float. Neither such a variable nor one that [Assign] changes may be free in a function. *)
type variable = {name : string; id : int; unboxed : bool};;

(* A unit name, and a name that is unique in that unit. *)
type global = {owner : string; symbol : string};;

type constant =
    Int of int
  | Float of string
  (* A literal is one mutable object: copies of it that have the same name are the same
     string. *)
  | String of global * string
  | Symbol of string * string           (* key and shape *)
  | Block of int * constant list;;

type mutability = Immutable | Mutable;;

(* Whether a value being stored may be a pointer. *)
type stored = Pointer | Immediate;;

(* A function as the source has it: the file, and a name such as [list.map]. *)
type scope = {file : string; scope_name : string};;

(* The line is 0 if it is one of several. *)
type site = {scope : scope; line : int};;

(* For backtraces: where a call, or an operation that can raise, was written; then the calls that
   were inlined to bring it here, innermost first. It is empty if there is nothing to show. *)
type place == site list;;

type primitive =
    Instruction of opcode.t * place     (* one without operands; floats are raw where it says so *)
  | Make_block of int * mutability      (* with this tag *)
  | Field of int * mutability
  | Set_field of int * stored
  | External of string * place;;        (* a primitive of the runtime *)

type t =
    Var of variable
  | Global of global
  | Const of constant
  | Prim of primitive * t list
  | Apply of t * t list * place
  | Function of func
  | Let of variable * t * t
  (* Each right side is a [Function] or a [Make_block], perhaps at the end of [Let]s and
     [Let_rec]s, and does not look inside the variables being defined. *)
  | Let_rec of (variable * t) list * t
  | Assign of variable * t
  | Set_global of global * t
  | Sequence of t * t
  | If of t * t * t
  | Switch of t * switch
  | Switch_int of t * (range * t) list * t      (* ascending, disjoint ranges; then the default *)
  | While of t * t
  | For of variable * t * ast.direction * t * t (* the bounds are evaluated left to right *)
  | Try of t * variable * t
  (* [Exit] abandons the body of the enclosing [Catch] that has its label, and runs that handler.
     It may leave a [Try], but not a function. Handlers may exit to themselves and to each other,
     which makes a loop. *)
  | Catch of t * handler list
  | Exit of int * t list

and func = {function_name : string; parameters : variable list; body : t}

(* On the constructors of a closed type: [constant] says which of them have no argument. There is
   a default unless every number has a case. *)
and switch = {constant : bool vect; cases : (int * t) list; default : t option}

and range = {low : int; high : int}

and handler = {label : int; received : variable list; action : t};;

(* What a module does, in order. *)
type item =
    (* Globals that are functions or constants need no code to run, and may refer to each other. *)
    Define_function of global * func
  | Define_constant of global * constant
  | Define_alias of global * global
  (* Code that sets these globals. The linker drops it if it is pure and none of them is used. *)
  | Run of run
and run = {defines : global list; pure : bool; code : t};;

(* No variable or label has a number from [next_id] up. *)
type program = {unit_name : string; items : item list; next_id : int};;
