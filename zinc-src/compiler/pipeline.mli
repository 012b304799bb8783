(* The compiler's passes, in order. Errors raise [diagnostic.Error]. *)

(* A representation of a module on its way through. *)
type representation =
    Parsed of ast.phrase
  | Checked of typed.implementation
  | Lowered of lambda.program
  | Optimized of string * lambda.program        (* by the pass of this name *)
  | Flattened of flat.program;;

type job =
  {context : infer.context;
   (* The interfaces that [context] has handed out so far. *)
   consulted : unit -> objfile.stamp list;
   optimizing : bool;
   watch : representation -> unit};;

value interface : job -> source.t -> signature.t;;

(* Compiles a module against its interface, or infers one. *)
value implementation : job -> signature.t option -> source.t -> objfile.t * signature.t;;
