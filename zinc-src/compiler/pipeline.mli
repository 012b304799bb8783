(* The compiler's passes, in order. Errors raise [diagnostic.Error]. *)

(* A representation of a module on its way through. *)
type representation =
    Parsed of ast.phrase
  | Checked of typed.implementation
  | Lowered of lambda.program
  | Optimized of string * lambda.program        (* by the pass of this name *)
  | Flattened of flat.program
  | Printable of string * (unit -> string);;    (* one of another front end, by name *)

type job =
  {context : infer.context;
   (* The interfaces that [context] has handed out so far. *)
   consulted : unit -> objfile.stamp list;
   optimizing : bool;
   profiled : bool;
   watch : representation -> unit};;

value interface : job -> source.t -> signature.t;;

(* Checks a module against its interface, or infers one. *)
value front_end : job -> signature.t option -> source.t -> lambda.program * signature.t;;

(* This half may look into the implementations of other modules, through the scope. *)
value back_end : job -> summary.scope -> signature.t -> lambda.program -> objfile.t;;
