(* How each variable is used. *)

type usage =
  {level : int;                         (* the functions, loops and handlers around its binding *)
   mutable uses : int;
   mutable calls : int;                 (* the uses that apply it *)
   mutable reads : int;                 (* those that read an immutable field of it *)
   mutable repeated : bool;             (* whether a use lies at a deeper level *)
   mutable assigned : bool};;

type t;;

value new : int -> t;;

(* Counts afresh the variables that a term binds. The result is the number of its nodes. *)
value take : t -> lambda.t -> int;;

(* A variable that was never counted has many uses, and is not assigned. *)
value usage : t -> lambda.variable -> usage;;

(* For a new variable that will have a single use, at its own level. *)
value used_once : t -> lambda.variable -> unit;;
