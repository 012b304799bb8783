(* What the optimiser can know of a value, and what a module tells others of its globals. *)

(* An argument that makes a copy of a function pay: a known function for a parameter that is only
   called, or a constant integer for one that is only compared. *)
type wish = Called | Compared;;

(* Code to put in the place of a call. It has been simplified already. *)
type template =
  {original : lambda.func;
   size : int;
   wishes : (int * wish) list;          (* by the position of the parameter *)
   is_loop : bool};;                    (* it wraps a recursive function: see [specialise] *)

type callee =
  {home : string;                       (* the unit that vouches for this *)
   callee_name : string;
   arity : int;
   template : template option};;

(* An atom is a term that may be repeated freely: a variable that is never assigned, a constant
   other than a block or a long string, or a global function. *)
type fact =
    Unknown
  | Integer
  | Same of lambda.t                    (* as this atom *)
  | Data of int * lambda.constant list  (* a constant block *)
  | Built of int * lambda.t list        (* a block with this tag; perhaps its immutable fields *)
  | Code of callee
  | Postponed of lambda.func;;          (* not simplified yet: it will move to its only use *)

(* By symbol. It is plain data, and part of a .zo file. *)
type t == (string, fact) table.t;;

(* The globals that one module can see, while it is being compiled. *)
type scope;;

(* The function finds the summary of another unit, if that may be used. *)
value scope : string -> (string -> t option) -> scope;;

value find : scope -> lambda.global -> fact
and define : scope -> lambda.global -> fact -> unit;;

(* Notes that the code now depends on that unit's implementation. [find] does so for constants. *)
value rely_on : scope -> string -> unit
and relied_on : scope -> string list;;

(* The other units whose globals a program names, sorted. *)
value units_named : lambda.program -> string list;;

value export : scope -> t;;
