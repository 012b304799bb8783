(* ASL programs, as the parser gives them. *)

(* A stretch of the input, as offsets in bytes. The end is exclusive. *)
type place = {start : int; stop : int};;

type expression = {form : form; place : place}

and form =
    Integer of int
  | Name of string  (* the operators are names too *)
  | Function of string * expression  (* \x. body *)
  | Application of expression * expression
  | If of expression * expression * expression  (* any number but 0 is true *)
  | Let of string * expression * expression;;  (* let x be e in body *)

type phrase =
    Define of string * expression  (* let x be e; an expression alone defines "it" *)
  | Show_code of expression  (* :code e; *)
  | End_of_input;;
