(* Writes the C, in the macros of <zinc/via_c/control.h>. It is the same for every scheme. *)

(* The text of each module, and then that of the tables. Any of them may share a C file, in this
   order, after the scheme's header. The integer is the most slots that a frame has. *)
value parts : c_operations.program -> c_modules.routine vect -> int -> string list;;
