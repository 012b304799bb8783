(* A compiled module: the contents of a .zo file. It is plain data, fit for [output_value].

   It is laid out like an image (docs/internals/bytecode.md), except that operands index the
   object's own tables and globals are still names. Code stays encoded until the linker decides to
   keep it. *)

(* A unit name, and the digest of that unit's interface. *)
type stamp == string * string;;

type constant =
    Integer of int
  | Real of string                      (* the 8 bytes of a float *)
  | Literal of lambda.global * string   (* a string; the name is its identity *)
  | Symbol of string * string           (* key and shape *)
  | Block of int * int vect             (* a tag, and earlier constants *)
  | Closure of int;;                    (* of a routine that captures nothing *)

(* A list of instructions and a [line_table], both in the format of an image. *)
type routine = {routine_name : string; arity : int; encoded : string; lines : string};;

(* What a global of this unit stands for. *)
type definition =
    Constant of int
  | Alias of int                        (* of this entry of [globals] *)
  | Computed of int;;                   (* by this entry of [initialisers] *)

(* A routine of no argument, which runs when the program starts. The linker keeps a [droppable] one
   only if a global that it computes is used. *)
type initialiser = {routine : int; droppable : bool};;

type t = {
  unit_name : string;
  interface_digest : string;
  imports : stamp list;                 (* the interfaces that it was compiled against *)
  uses : string list;                   (* the other units whose globals it names, sorted *)
  globals : lambda.global vect;
  primitives : (string * int) vect;     (* name and arity *)
  constants : constant vect;
  scopes : lambda.scope vect;
  routines : routine vect;
  definitions : (string * definition) vect;     (* sorted by symbol *)
  initialisers : initialiser vect
};;
