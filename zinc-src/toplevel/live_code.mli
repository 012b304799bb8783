(* Adding code to the running machine. Each phrase and each module becomes an image of its own, and
   images reach each other through numbered globals. A module is loaded when code first names one of
   its globals. What cannot be compiled or linked raises [diagnostic.Error]. *)

type t;;

(* The flag says whether phrases are optimised. *)
value new : units.session -> bool -> t;;

(* An exception that escaped from the user's code. *)
exception Raised of exn;;

(* Interrupts are held while the compiler works, so that they cannot leave its tables half changed.
   [as_user] calls the user's code, which may be interrupted, and wraps its exceptions in [Raised];
   [as_system] is for that code to call back. *)
value as_user : (unit -> 'a) -> 'a
and as_system : (unit -> 'a) -> 'a;;

(* The program, followed by one that leaves the values of these terms for [run] to return. *)
value answering : lambda.t list -> lambda.program -> lambda.program;;

value run : t -> lambda.program -> obj.obj vect;;

(* Runs a module, even one that has run before, after those that it needs and that have not. *)
value run_module : t -> units.t -> unit;;

value fetch : t -> lambda.global list -> obj.obj vect;;

(* Changes a global, for all code that reads it by number. *)
value store : t -> lambda.global -> obj.obj -> unit;;

(* Makes calls of a global function go through its number, where that is still possible: in later
   phrases, and in the phrase that defined it. *)
value call_indirectly : t -> lambda.global -> unit;;
