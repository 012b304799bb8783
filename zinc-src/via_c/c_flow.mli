(* A function as a graph of blocks, in which the stack's slots have become variables. *)

(* A slot holds a value or an unboxed float, and has a C variable for each. *)
type variable = {slot : int; is_float : bool};;

(* Evaluating one cannot fail or collect. The names are those of <zinc/via_c/values.h>. *)
type expression =
    Variable of variable
  | Integer of int                      (* of ZINC, so tagged *)
  | Literal of string                   (* any other constant, as C text *)
  | Code_of of int                      (* field 0 of the closures of that function *)
  | Operation of string * expression list;;

(* Where the collector may find the frame. [depth] counts the slots that are in use. *)
type site = {instruction : int; depth : int};;

type service =
    Run_primitive of int
  | Make_large of string;;              (* a block with that tag; its arguments are roots *)

(* The arguments are stored in the frame, from the slot [first] up. *)
type request =
  {service : service; first : int; arguments : expression list; result : variable; site : site};;

type statement =
    Set of variable * expression        (* dropped if the variable is dead *)
  | Effect of expression
  | Check of expression * string * int  (* if the condition holds, that fault at that instruction *)
  | Reserve of int ref * site           (* words for the allocations that follow; it may collect *)
  | Allocate of variable * string * expression list     (* a tag, and the fields *)
  | Request of request
  | Pop_trap of int;;

type callee = Known of int | Unknown;;  (* the closure, if there is one, is the last argument *)

(* What an exception's backtrace goes on from. *)
type history =
    Fresh
  | By_value                            (* whatever a handler kept for this very exception *)
  | Caught_in of int;;                  (* the handler that holds it in this slot *)

(* Blocks are known by their numbers. *)
type ending =
    Goto of int
  | Branch of expression * int * int
  | Select of expression * (int * int) list * int option
  | Try of int * int                    (* the body, and the handler *)
  | Invoke of callee * expression list * int option     (* where it returns, unless a tail call *)
  | Leave of expression
  | Throw of history * expression * int;;

(* The last two find their value in the slot [start.depth]. *)
type arrival =
    Entered of int                      (* the function's arity *)
  | Jumped_to
  | Returned_to
  | Caught;;

type block =
  {arrival : arrival;
   start : site;
   handler : int option;                (* the innermost whose trap is set *)
   statements : statement list;
   ending : ending};;

(* In reverse postorder. So the entry is block 0, and only a loop leads to an earlier block. *)
type t == block vect;;

(* The variable of a slot that holds a value. *)
value word : int -> variable;;

value successors : block -> int list;;

value map_successors : (int -> int) -> ending -> ending;;

(* For each block, those that lead to it: once for each way. *)
value predecessors : t -> int list vect;;

(* The expressions that each evaluates. *)
value operands : statement -> expression list
and last_operands : ending -> expression list;;

value assigned : statement -> variable option;;

(* A measure of the C compiler's work. *)
value weight : block -> int;;
