(* The Categorical Abstract Machine. It has a stack and one register. The code of an expression
   starts with the environment in the register, ends with its value there, and leaves the stack as
   it found it. The end of a list of instructions is a return. *)

type instruction =
    Quote of int  (* loads a number *)
  | Nth of int  (* loads an entry of the environment; the innermost is 1 *)
  | Clos of code  (* loads a closure of this code and the environment *)
  | Push  (* copies the register to the stack *)
  | Swap  (* exchanges the register and the top of the stack *)
  | Apply  (* pops a closure, and calls it with the register as its argument *)
  | Branch of code * code  (* pops the environment; calls the second code if the register was 0 *)
  | Operate of int -> int -> int  (* loads the result for entries 2 and 1 of the environment *)

and code == instruction list;;

type datum =
    Int of int
  | Closure of code * datum list
  | Environment of datum list;;  (* never the value of an expression *)

(* The stack has passed five million entries. *)
exception Stack_full;;

(* Runs the code of a well-typed expression in an environment, and gives its value. Raises
   [Stack_full], and whatever an operation raises. *)
value run : code -> datum list -> datum;;

value show_code : code -> string
and show_datum : datum -> string;;
