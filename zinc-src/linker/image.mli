(* A linked program, and its file format (docs/internals/bytecode.md). *)

type constant =
    Integer of int
  | Real of string                      (* the 8 bytes of a float *)
  | Text of string
  | Symbol of string * string           (* key and shape *)
  | Block of int * int vect             (* a tag, and earlier constants *)
  | Closure of int;;                    (* of a function that captures nothing *)

type t = {
  global_count : int;
  primitives : (string * int) vect;     (* name and arity *)
  constants : constant vect;
  functions : string vect;              (* see [bytecode.encode] *)
  entry : int;
  names : string vect;                  (* one for each function, or none at all *)
  lines : string                        (* a [line_table.section], or empty *)
};;

value encode : t -> string;;

(* Whether the bytes begin as an image does, or are a self-contained executable. *)
value recognise : string -> bool;;

(* Reads either of those. It checks the header and the encoding, but not what the numbers refer to.
   Raises [wire.Malformed]. *)
value decode : string -> t;;

(* Only the [primitives] of an image that [encode] made. *)
value primitives_of : string -> (string * int) list;;

(* The same image without its names and lines. *)
value strip : string -> string;;
