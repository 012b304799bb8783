(* One phrase: it is checked, compiled, loaded, run and answered. *)

(* The definitions of the running phrase. They have been checked, but have no values yet. *)
type promise;;

type t =
  {session : units.session;
   modules : top_modules.t;
   live : live_code.t;
   out : reply_layout.t;
   values : value_printer.t;
   words : vocabulary.t;
   mutable env : type_env.t;
   mutable promised : promise option;
   mutable backtrace : string option;   (* of the latest uncaught exception *)
   mutable use_file : string -> unit;   (* obeys [#use] *)
   mutable on_interrupt : unit -> unit};;

(* The flag says whether phrases are optimised. *)
value new : units.session -> bool -> t;;

(* A phrase has failed, and the reason has been given. *)
exception Stopped;;

(* Runs an action. Whatever goes wrong is reported, and becomes [Stopped]. *)
value reporting : t -> (unit -> 'a) -> 'a;;

(* Answers with a line for each name, type and value. A type variable has one letter in them all. *)
value reply_values : t -> (string * types.t * obj.obj) list -> unit
and report_exception : t -> exn -> unit;;

(* The code of a phrase, and that of an expression whose value [live_code.run] is to return. *)
value lowered : type_env.t -> typed.phrase -> lambda.program
and lowered_expression : type_env.t -> typed.expr -> lambda.program;;

(* Runs the phrases of a source, up to one that fails: then it raises [Stopped]. *)
value run_source : t -> source.t -> unit;;

(* For the running phrase to call back: it hides that phrase's definitions until it ends. *)
value reenter : t -> unit;;

(* The global that a name means, and its value. *)
value global_named : t -> string -> types.global * obj.obj;;

(* Writes out all that phrases have printed. *)
value settle : t -> unit;;
