(* FOL, after chapter 6 of Pettersson's thesis: a relation is a disjunction of clauses, and a clause
   is a conjunction of steps.

   It has no variables. A datum is named by where it comes from, such as field 0 of the second
   argument, and an operation by what it does to which data. So two clauses that do the same thing
   say so with the same numbers, and can be compared without renaming.

   What an operation finds may depend on which lvars and unknowns are set. A [state] says that: it
   is the number of the last operation that may have set one, or 0 at the start of the clause. *)

type shape = Tuple of int | Constructor of rml_types.constructor | Constant of rml_ast.literal;;

(* Within a relation, data with the same [serial] are the same. *)
type datum = {serial : int; origin : origin}
and origin =
    Argument of int
  | Result of int                       (* of that operation: a tuple, if it gives several *)
  | Part of datum * int
  | Global of rml_types.path
  | Built of shape * datum list;;

(* Whether a datum has a shape. Tests with the same [question] look at the same thing, and each
   wants one [answer] out of [answers]. Those [within] are about parts of the subject. *)
type test =
  {subject : datum; shape : shape; question : int; answer : int; answers : int;
   within : test list};;

type operator =
    Call of datum
  | Standard of string
  | Equal of rml_types.t
  | Bind                                (* builds its operand, to be used many times *)
  | Exists
  (* A call of this global for the debugger. It counts as doing nothing, so that the same premises
     are shared with it as without. *)
  | Probe of rml_types.path;;

(* What a step may do besides giving results. It [acts] if it prints, ticks, reads the clock or runs
   .ml code, and [sets] if it changes the state. *)
type conduct = {acts : bool; sets : bool};;

(* Operations with the same [number] are in different clauses, or under different [Not]s. They have
   the same outcome, provided that the first to run did not act. *)
type operation =
  {number : int;
   operator : operator;
   operands : datum list;
   result_count : int;
   can_fail : bool;
   conduct : conduct;
   at : location.t};;

type step =
    Match of test list
  | Do of operation
  | Not of negation
and negation = {negation_number : int; negated : step list; inner_conduct : conduct};;

type clause =
  {head : test list;
   steps : step list;
   conclusion : datum option};;         (* [None] is [=> fail]; several results are a tuple *)

type relation = {arity : int; clauses : clause list};;

(* The later passes change only what a relation is. *)
type 'a definition = Val of datum | Relation of 'a;;

type 'a program =
  {unit_name : string;
   dialect : rml_ast.dialect;
   definitions : (string * 'a definition) list};;
