(* Adding code to the running machine. Each phrase and each module becomes an image of its own, and
   images reach each other through numbered globals. A module is loaded when code first names one of
   its globals. What cannot be compiled or linked raises [diagnostic.Error]. *)

type t;;

(* The flag says whether phrases are optimised. Each has its own copy of every module. *)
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

(* Runs a module, even one that has run before, after those that it needs and that have not. But if
   this very code has only run because another module needed it, the two go on sharing that run. *)
value load_module : t -> units.t -> unit;;

(* Runs one object, or several that use each other, after the modules that they need. If they fail,
   what they have defined so far stays. *)
value load_objects : t -> objfile.t list -> unit;;

(* [define_module live name define] lets phrases stand for the module with this unit name. [define]
   runs them, and pairs each global that the module exports with the one that holds its value. If it
   fails, the module's globals go back to what they were. *)
value define_module : t -> string -> (unit -> (lambda.global * lambda.global) list) -> unit;;

(* The number of a global that is defined. Each version of a module has numbers of its own. *)
value slot : t -> lambda.global -> int;;

value fetch : t -> lambda.global list -> obj.obj vect;;

(* Changes a global, for all code that reads it by number. *)
value store : t -> lambda.global -> obj.obj -> unit;;

(* Makes calls of a global function go through its number, where that is still possible: in later
   phrases, and in the phrase that defined it. *)
value call_indirectly : t -> lambda.global -> unit;;
