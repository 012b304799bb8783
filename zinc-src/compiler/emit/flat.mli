(* The lambda language after closure conversion: functions no longer nest, and are known by their
   number. What is not explained here means what it does in [lambda]. *)

type variable == lambda.variable;;

type t =
    Local of variable                   (* bound in the running function *)
  | Self                                (* the closure of the running function *)
  | Global of lambda.global
  | Const of lambda.constant
  | Closure of int * t list             (* a constant, if the function captures nothing *)
  | Prim of lambda.primitive * t list
  | Apply of t * t list * lambda.place
  (* Gives a known function exactly its arguments, and its closure if that holds values. *)
  | Call of int * t option * t list * lambda.place
  | Let of variable * t * t
  | Assign of variable * t
  | Set_global of lambda.global * t
  | Sequence of t * t
  | If of t * t * t
  | Switch of t * switch
  | Switch_int of t * (lambda.range * t) list * t
  | While of t * t
  | For of variable * t * ast.direction * t * t
  | Try of t * variable * t
  | Catch of t * handler list
  | Exit of int * t list

and switch = {constant : bool vect; cases : (int * t) list; default : t option}

and handler = {label : int; received : variable list; action : t};;

(* Captured value [i] is field [i + 1] of [Self]. *)
type func = {function_name : string; parameters : variable list; captured : int; body : t};;

type item =
    Define_function of lambda.global * int
  | Define_constant of lambda.global * lambda.constant
  | Define_alias of lambda.global * lambda.global
  | Run of run
(* [code] is a function of no argument. *)
and run = {defines : lambda.global list; pure : bool; code : int};;

type program = {unit_name : string; functions : func vect; items : item list; next_id : int};;
